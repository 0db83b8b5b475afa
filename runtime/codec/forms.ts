// What the build knows of a type, as the data that an encoder and a decoder follow.
import type { Class } from "../core/markers.js";

/** The position of a type in its `Types`, so that a type can hold itself. */
export type TypeIndex = number;

export type ScalarKind = "string" | "number" | "boolean" | "bigint" | "null" | "undefined" | "date" | "url";

export interface ObjectForm {
  readonly kind: "object";
  /** A field that may be left out has `true` after its type. */
  readonly fields: readonly (readonly [name: string, type: TypeIndex, optional?: true])[];
  /** The type of every other key. Without it, other keys are not stored. */
  readonly rest?: TypeIndex;
  readonly class?: Class;
  /** Stored with an instance, where the type allows other objects too. */
  readonly tag?: string;
  /** The type names only a base of this class. */
  readonly isSubclass?: true;
}

export type Form =
  | { readonly kind: ScalarKind | "bytes" | "buffer" }
  | { readonly kind: "literal"; readonly value: unknown }
  | { readonly kind: "array" | "set"; readonly element: TypeIndex }
  | { readonly kind: "map"; readonly key: TypeIndex; readonly value: TypeIndex }
  | ObjectForm;

/** Each type is the forms that its values can have. The first is the type of the whole value. */
export type Types = readonly (readonly Form[])[];

/** A value does not have a form. `path` grows as this travels outwards. */
export class Misfit {
  readonly path: (string | number)[] = [];
  constructor(readonly problem: string) {}
}

export function within<R>(step: string | number, work: () => R): R {
  try {
    return work();
  } catch (error) {
    if (error instanceof Misfit) error.path.unshift(step);
    throw error;
  }
}

/** Of the forms that fit, the result of the one that keeps the most. Where none does, it throws the deepest misfit. */
export function bestOf<R>(forms: readonly Form[], convert: (form: Form) => R, sizeOf: (result: R) => number): R {
  const results: R[] = [];
  let deepest = new Misfit("does not have its declared type");
  for (const form of forms) {
    try {
      results.push(convert(form));
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
      if (forms.length === 1 || error.path.length > deepest.path.length) deepest = error;
    }
  }
  if (results.length === 0) throw deepest;
  return results.reduce((best, result) => (sizeOf(result) > sizeOf(best) ? result : best));
}

/** Rules out most members of a discriminated union before anything below them is converted. */
export function discriminated(types: Types, forms: ObjectForm[], read: (name: string) => unknown): ObjectForm[] {
  const isText = (form: Form): boolean => form.kind === "literal" && typeof form.value === "string";
  const allows = ([name, type, optional]: ObjectForm["fields"][number]): boolean =>
    optional ||
    !types[type]!.every(isText) ||
    types[type]!.some((form) => "value" in form && form.value === read(name));
  return forms.length > 1 ? forms.filter(({ fields }) => fields.every(allows)) : forms;
}

/** A key that begins with "$" marks what JSON lacks, so a key of the user's that does gets a second one. */
export function storedKey(name: string): string {
  return name.startsWith("$") ? `$${name}` : name;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
