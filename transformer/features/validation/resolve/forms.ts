// What a declared type can be at run time, one level deep.
import { supertypesOf } from "../../../model/classes.js";
import type { NamedType, Type, TypeMark } from "../../../model/declarations.js";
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
  | { readonly kind: "tuple"; readonly members: readonly Type[] }
  | { readonly kind: "map" | "record"; readonly key: Type; readonly value: Type }
  /** A class, an interface or an object type. */
  | { readonly kind: "object" }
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

function namedForms(type: NamedType, depth: number): (Bare | Form)[] {
  const { declaration } = type;
  const [first = UNKNOWN] = type.arguments;
  if (declaration.kind === "enum") {
    const values = [...declaration.enumMembers.values()];
    return values.length > 0 ? values.map((value) => ({ kind: "literal", value })) : [{ kind: "any" }];
  }
  if (declaration.key === "Readonly" || declaration.key === "Required") return formsOf(first, depth + 1);
  if (VIEWS.includes(declaration.key)) {
    const viewed = formsOf(first, depth + 1);
    return viewed.every((form) => form.kind === "object") ? [{ kind: "object" }] : viewed;
  }
  const platform = platformForms(type);
  if (platform) return platform;
  if (declaration.external && !declaration.key.includes("#")) return [{ kind: "opaque" }];
  if (declaration.aliased) {
    const aliased = formsOf(instantiate(declaration.aliased, type), depth + 1);
    return aliased.length === 1 && aliased[0]!.kind === "object" ? [{ kind: "object" }] : aliased;
  }
  const collection = supertypesOf(type).find((supertype) => /^(Map|Set|Record)$/.test(supertype.declaration.key));
  return collection ? platformForms(collection)! : [{ kind: "object" }];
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
      return [{ kind: "tuple", members: type.members }];
    case "union":
      return type.members.flatMap((member) => formsOf(member, depth + 1));
    case "intersection": {
      // A brand, as in `string & { __brand: "Id" }`, is not there at run time.
      const parts = type.members.map((member) => formsOf(member, depth + 1));
      const branded = parts.find((forms) => forms.some(({ kind }) => kind !== "object" && kind !== "any"));
      return branded ?? [{ kind: "object" }];
    }
    case "parameter":
      return [{ kind: "parameter", name: type.name, owner: type.owner }];
    case "function":
      return [{ kind: "function" }];
    case "object":
      if (type.fields.length > 0) return [{ kind: "object" }];
      return [type.indexed ? { kind: "record", key: STRING, value: type.indexed } : { kind: "any" }];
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

/** Completes "must be ". */
export function describe(forms: readonly Form[]): string {
  const words = forms.filter(isPresent).map((form) => {
    if (form.kind === "literal") return typeof form.value === "string" ? JSON.stringify(form.value) : `${form.value}`;
    if (form.kind === "tuple") return `an array of ${form.members.length}`;
    return DESCRIPTIONS[form.kind] ?? `of type ${displayType(form.type)}`;
  });
  const distinct = [...new Set(words)];
  const last = distinct.pop() ?? "absent";
  return distinct.length > 0 ? `${distinct.join(", ")} or ${last}` : last;
}
