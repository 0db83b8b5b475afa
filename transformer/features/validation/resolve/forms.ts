// What a declared type can be at run time, one level deep.
import { fieldsOf, lineageOf, supertypesOf } from "../../../model/classes.js";
import type { IndexSignature, NamedType, Type, TypeMark } from "../../../model/declarations.js";
import { displayType, UNKNOWN } from "../../../model/types.js";
import type { Guard, Kind, Scalar } from "../model.js";
import { instantiate } from "./generics.js";

type Bare =
  | {
      readonly kind:
        | "string"
        | "number"
        | "bigint"
        | "boolean"
        | "date"
        | "url"
        | "bytes"
        | "function"
        | "any"
        | "null"
        | "undefined";
    }
  | { readonly kind: "literal"; readonly value: Scalar }
  | { readonly kind: "array" | "set"; readonly element: Type }
  /** `signs` has "?" for an optional member and "..." for the rest. */
  | { readonly kind: "tuple"; readonly members: readonly Type[]; readonly signs: readonly string[] }
  /** With `partial`, a record over literals may lack some of them. */
  | { readonly kind: "map" | "record"; readonly key: Type; readonly value: Type; readonly partial?: boolean }
  /** A class, an interface or an object type. With `complete`, as under `Required`, no field of it is optional. */
  | { readonly kind: "object"; readonly complete?: boolean }
  | { readonly kind: "parameter"; readonly name: string; readonly owner: string }
  /** The platform's, with nothing to look into. */
  | { readonly kind: "opaque" };

export type Form = Bare & { readonly type: Type; readonly marks: readonly TypeMark[] };

const STRING: Type = { kind: "primitive", name: "string" };
const ALIAS_DEPTH = 16;

/** The platform's types that show some of another type's fields. */
export const VIEWS: readonly string[] = ["Partial", "Pick", "Omit"];

function platformForms({ declaration, arguments: [first = UNKNOWN, second = UNKNOWN] }: NamedType): Bare[] | undefined {
  switch (declaration.key) {
    case "Date":
      return [{ kind: "date" }];
    case "URL":
      return [{ kind: "url" }];
    case "Uint8Array":
    case "Buffer":
    case "buffer#Buffer":
      return [{ kind: "bytes" }];
    case "Set":
    case "ReadonlySet":
      return [{ kind: "set", element: first }];
    case "Iterable":
      return (["array", "set"] as const).map((kind) => ({ kind, element: first }));
    case "Map":
    case "ReadonlyMap":
      return [{ kind: "map", key: first, value: second }];
    case "Record":
      return [{ kind: "record", key: first, value: second }];
    case "Object":
    case "ArrayLike":
      return [{ kind: "any" }];
    default:
      return undefined;
  }
}

function indexedForm([only, other]: readonly IndexSignature[]): Bare {
  return only && !other ? { kind: "record", ...only } : { kind: only ? "object" : "any" };
}

/** An alias of a mapped type stands for itself, so its fields are not known. */
export function isUnexpanded(type: Type): boolean {
  if (type.kind !== "named") return false;
  const { aliased } = type.declaration;
  return aliased?.kind === "named" && aliased.declaration === type.declaration;
}

/** The index signatures of an object type, an interface or a class, but for those over symbols. */
export function indexesOf(type: Type): IndexSignature[] {
  if (type.kind === "intersection") return type.members.flatMap(indexesOf);
  if (type.kind === "object") {
    const all = type.indexes ?? (type.indexed ? [{ key: STRING, value: type.indexed }] : []);
    return all.filter(({ key }) => key.kind !== "primitive" || key.name !== "symbol");
  }
  if (type.kind !== "named") return [];
  const [first = UNKNOWN, second = UNKNOWN] = type.arguments;
  const { key, aliased, omission } = type.declaration;
  if (key === "Record") return literalsOf(formsOf(first)).length > 0 ? [] : [{ key: first, value: second }];
  if (["Partial", "Readonly", "Required", "Omit"].includes(key)) return indexesOf(first);
  if (omission) return indexesOf(instantiate(omission, type));
  if (isUnexpanded(type)) return [];
  if (aliased) return indexesOf(instantiate(aliased, type));
  return lineageOf(type).flatMap((owner) =>
    owner.declaration.key === "Record"
      ? indexesOf(owner)
      : (owner.declaration.indexes ?? []).map(({ key, value }) => ({ key, value: instantiate(value, owner) })),
  );
}

function namedForms(type: NamedType, depth: number): (Bare | Form)[] {
  const { declaration } = type;
  const [first = UNKNOWN] = type.arguments;
  if (declaration.kind === "enum") {
    const values = [...declaration.enumMembers].flatMap(([name, value]) =>
      type.only?.includes(name) === false ? [] : value,
    );
    return values.length > 0 ? values.map((value) => ({ kind: "literal", value })) : [{ kind: "any" }];
  }
  if (declaration.key === "Readonly") return formsOf(first, depth + 1);
  if (declaration.key === "Required")
    return formsOf(first, depth + 1).map((form) => (form.kind === "object" ? { ...form, complete: true } : form));
  if (declaration.key === "NonNullable") return formsOf(first, depth + 1).filter(isPresent);
  if (declaration.omission) return formsOf(instantiate(declaration.omission, type), depth + 1);
  if (VIEWS.includes(declaration.key)) {
    const viewed = formsOf(first, depth + 1);
    if (viewed.every((form) => form.kind === "object")) return [{ kind: "object" }];
    // Which keys a view of a record leaves is not followed, so none is required.
    return viewed.map((form) => (form.kind === "record" ? { ...form, partial: true } : form));
  }
  const platform = platformForms(type);
  if (platform) return platform;
  if (declaration.external && !declaration.key.includes("#")) return [{ kind: "opaque" }];
  if (isUnexpanded(type)) return [{ kind: "any" }];
  if (declaration.aliased) {
    const aliased = formsOf(instantiate(declaration.aliased, type), depth + 1);
    return aliased.length === 1 && aliased[0]!.kind === "object" ? [{ kind: "object" }] : aliased;
  }
  const collection = supertypesOf(type).find((supertype) => /^(Map|Set|Record)$/.test(supertype.declaration.key));
  const addsFields =
    declaration.kind === "interface" && collection?.declaration.key === "Record" && fieldsOf(type).length > 0;
  return collection && !addsFields ? platformForms(collection)! : [{ kind: "object" }];
}

function bareForms(type: Type, depth: number): (Bare | Form)[] {
  switch (type.kind) {
    case "primitive":
      if (type.name === "never") return [];
      if (type.name === "void") return [{ kind: "undefined" }];
      return [{ kind: type.name === "symbol" || type.name === "object" ? "any" : type.name }];
    case "literal":
      return [{ kind: "literal", value: type.value }];
    case "array":
      return [{ kind: "array", element: type.element }];
    case "tuple":
      return [
        { kind: "tuple", members: type.members, signs: /\[(.*)\]$/.exec(type.remainder ?? "")?.[1]!.split(",") ?? [] },
      ];
    case "union":
      return type.members.flatMap((member) => formsOf(member, depth + 1));
    case "intersection": {
      // A brand, as in `string & { __brand: "Id" }`, is not there at run time.
      const parts = type.members.map((member) => formsOf(member, depth + 1));
      const hasFields = parts.some((forms) => forms.some(({ kind }) => kind === "object"));
      const isIndex = (form: Form): boolean => hasFields && form.kind === "record" && indexesOf(form.type).length > 0;
      const branded = parts.find((forms) =>
        forms.some((form) => form.kind !== "object" && form.kind !== "any" && !isIndex(form)),
      );
      return branded ?? [{ kind: "object" }];
    }
    case "parameter":
      return [{ kind: "parameter", name: type.name, owner: type.owner }];
    case "function":
      return [{ kind: "function" }];
    case "object":
      if (type.fields.length > 0) return [{ kind: "object" }];
      return [indexedForm(indexesOf(type))];
    case "named":
      return namedForms(type, depth);
    default:
      return [{ kind: "any" }];
  }
}

/** Each form carries the marks of the unions and aliases around it. */
export function formsOf(type: Type, depth = 0): Form[] {
  const forms: (Bare | Form)[] = depth > ALIAS_DEPTH ? [{ kind: "any" }] : bareForms(type, depth);
  return forms.map((form) => ({
    type,
    ...form,
    marks: [...(type.marks ?? []), ...("marks" in form ? form.marks : [])],
  }));
}

export function isPresent(form: Form): boolean {
  return form.kind !== "null" && form.kind !== "undefined";
}

/** `undefined` for a form that any value may have. */
export function kindOf(form: Form): Kind | undefined {
  switch (form.kind) {
    case "literal":
      return typeof form.value as Kind;
    case "tuple":
      return "array";
    case "url":
    case "function":
    case "opaque":
    case "object":
      return "reference";
    case "any":
    case "parameter":
    case "null":
    case "undefined":
      return undefined;
    default:
      return form.kind;
  }
}

export function literalsOf(forms: readonly Form[]): Scalar[] {
  return [...new Set(forms.flatMap((form) => (form.kind === "literal" ? [form.value] : [])))];
}

/** With `entered`, the value's fields are about to be read, so an array or a function will not do for an object. */
export function guardOf(forms: readonly Form[], entered = false): Guard | undefined {
  const kinds = forms
    .filter((form) => isPresent(form) && form.kind !== "literal")
    .map((form) => (entered && form.kind === "object" ? "object" : kindOf(form)));
  if (kinds.includes(undefined) || !forms.some(isPresent)) return undefined;
  return { kinds: [...new Set(kinds as Kind[])], literals: literalsOf(forms) };
}

const DESCRIPTIONS: Partial<Record<Form["kind"], string>> = {
  string: "a string",
  number: "a number",
  bigint: "a whole number",
  boolean: "a boolean",
  date: "a date",
  url: "a URL",
  bytes: "bytes",
  function: "a function",
  array: "an array",
  set: "a set",
  map: "a map",
  record: "an object",
  object: "an object",
};

/** The template literal types that a string must be one of, as the checker prints them. */
export function templatesOf({ kind, type }: Form): readonly string[] {
  return (kind === "string" && type.kind === "primitive" && type.only) || [];
}

/** Completes "must be ". With `exactly`, it tells a string's template too. */
export function describe(forms: readonly Form[], exactly = false): string {
  const words = forms.filter(isPresent).map((form) => {
    if (form.kind === "literal") return typeof form.value === "string" ? JSON.stringify(form.value) : `${form.value}`;
    if (exactly && templatesOf(form).length > 0) return `a string like ${templatesOf(form).join(" or ")}`;
    if (form.kind === "tuple") return form.signs.some(Boolean) ? "an array" : `an array of ${form.members.length}`;
    return DESCRIPTIONS[form.kind] ?? `of type ${displayType(form.type)}`;
  });
  const distinct = [...new Set(words)];
  const last = distinct.pop() ?? "absent";
  return distinct.length > 0 ? `${distinct.join(", ")} or ${last}` : last;
}

/** The member of a tuple that any number of elements share. */
export function restOf({ signs }: Extract<Form, { kind: "tuple" }>): number | undefined {
  return signs.includes("...") ? signs.indexOf("...") : undefined;
}
