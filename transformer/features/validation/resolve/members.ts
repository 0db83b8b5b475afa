// The fields of a class, an interface or an object type, in one shape.
import { lineageOf } from "../../../model/classes.js";
import type { Annotation, Field, NamedType, Type, TypeDeclaration } from "../../../model/declarations.js";
import type { Location } from "../../../model/location.js";
import { UNKNOWN, unionOf } from "../../../model/types.js";
import type { Scalar } from "../model.js";
import { formsOf, isPresent, isUnexpanded, literalsOf, VIEWS, type Form } from "./forms.js";
import { instantiate } from "./generics.js";

export interface DataMember {
  readonly name: string;
  readonly type: Type;
  readonly optional: boolean;
  /** Seen through `Partial`. */
  readonly partial: boolean;
  /** Seen through `Omit`, which keeps it without naming it. */
  readonly leftByOmit?: boolean;
  readonly annotations: readonly Annotation[];
  readonly field: Field | undefined;
  readonly location: Location | undefined;
}

/** The instance fields that `owner` itself declares, but for those that are really methods. */
export function ownMembers(owner: NamedType): DataMember[] {
  const { fields, methods } = owner.declaration;
  return fields
    .filter((field) => !field.static && !methods.some(({ location }) => location.start === field.location.start))
    .map((field) => ({
      name: field.name,
      get type() {
        return instantiate(field.type, owner);
      },
      optional: field.optional,
      partial: false,
      annotations: field.annotations,
      field,
      location: field.location,
    }));
}

/** A view of a union is one object type. Each field has any of its types, and is optional unless all have it. */
function mergedMembers(alternatives: readonly (readonly DataMember[])[]): DataMember[] {
  const all = alternatives.flat();
  if (alternatives.length < 2) return all;
  return all.map((member) => {
    const alike = alternatives.flatMap((members) => members.findLast(({ name }) => name === member.name) ?? []);
    const optional = alike.length < alternatives.length || alike.some((each) => each.optional);
    return { ...member, type: unionOf(alike.map(({ type }) => type)), optional };
  });
}

function viewedMembers({
  declaration: { key },
  arguments: [viewed = UNKNOWN, keys = UNKNOWN],
}: NamedType): DataMember[] {
  const alternatives = formsOf(viewed)
    .filter(isPresent)
    .map((form) => membersOf(form.type));
  const all = mergedMembers(alternatives).filter(({ field }) => !field || field.visibility === "public");
  if (key === "Partial") return all.map((member) => ({ ...member, optional: true, partial: true }));
  const named = literalsOf(formsOf(keys));
  if (key === "Pick") return all.filter(({ name }) => named.includes(name));
  return all.filter(({ name }) => !named.includes(name)).map((member) => ({ ...member, leftByOmit: true }));
}

const UNWRITTEN = { partial: false, annotations: [], field: undefined, location: undefined };

/** The members that a type gets from one of its bases, or from itself. */
function membersFrom(owner: NamedType): DataMember[] {
  const { key, omission } = owner.declaration;
  if (omission) return membersOf(instantiate(omission, owner));
  if (key !== "Record") return VIEWS.includes(key) ? viewedMembers(owner) : ownMembers(owner);
  const [keys = UNKNOWN, type = UNKNOWN] = owner.arguments;
  return literalsOf(formsOf(keys)).map((name) => ({ name: `${name}`, type, optional: false, ...UNWRITTEN }));
}

/** Base types first. A field that is declared again appears again. */
export function membersOf(type: Type): DataMember[] {
  if (type.kind === "object") {
    return type.fields.map((field) => ({ ...field, ...UNWRITTEN }));
  }
  if (type.kind === "intersection") {
    const forms = type.members.flatMap((member) => formsOf(member));
    return forms.flatMap((form) => (form.kind === "object" ? membersOf(form.type) : []));
  }
  if (type.kind !== "named") return [];
  const { key, aliased } = type.declaration;
  if (key === "Record") return [];
  if (VIEWS.includes(key)) return viewedMembers(type);
  if (isUnexpanded(type)) return membersFrom(type);
  if (aliased) return formsOf(instantiate(aliased, type)).flatMap((form) => membersOf(form.type));
  return lineageOf(type).toReversed().flatMap(membersFrom);
}

/** A class as its own members see it, with its type parameters for arguments. */
export function ownType(declaration: TypeDeclaration): NamedType {
  const parameters = declaration.typeParameters.map((name): Type => ({
    kind: "parameter",
    name,
    owner: declaration.key,
  }));
  return { kind: "named", declaration, arguments: parameters };
}

export function classOfType(type: Type): NamedType | undefined {
  return type.kind === "named" && type.declaration.kind === "class" ? type : undefined;
}

/** A field whose literal values tell the forms apart, and each form's values. */
export function discriminantOf(forms: readonly Form[]): { name: string; values: Scalar[][] } | undefined {
  const members = forms.map((form) => membersOf(form.type));
  for (const { name } of members[0] ?? []) {
    const fieldForms = members.map((all) => formsOf(all.findLast((member) => member.name === name)?.type ?? UNKNOWN));
    if (!fieldForms.flat().every((form) => form.kind === "literal")) continue;
    const values = fieldForms.map(literalsOf);
    if (new Set(values.flat()).size === values.flat().length) return { name, values };
  }
  return undefined;
}
