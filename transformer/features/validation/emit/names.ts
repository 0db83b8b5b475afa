import { printAccess } from "../../../emit/syntax.js";
import type { FileScope } from "../../../model/beans.js";
import type { Reference } from "../../../model/declarations.js";

/** How the file that gets the code names things. Locals start with `$`, so that they hide no name of the user's. */
export interface Names {
  /** An export of `hairspring/wiring/validation`. */
  helper(name: string): string;
  reference(reference: Reference): string;
  global(name: string): string;
  /** Code that is evaluated on first use only. */
  kept(hint: string, code: string): string;
}

export function namesIn(file: FileScope): Names {
  return {
    helper: (name) => file.importName("hairspring/wiring/validation", name),
    reference: (reference) => file.reference(reference),
    global: (name) => file.global(name),
    kept(hint, code) {
      const name = file.uniqueName(hint);
      file.append(`var ${name};`);
      return `(${name} ??= ${code})`;
    },
  };
}

/** Reads a key of untrusted input, which must not be answered by `Object.prototype`. */
export function printInputProperty(object: string, name: string): string {
  const property = object + printAccess(name);
  if (!(name in Object.prototype)) return property;
  return `(${property} === ({})${printAccess(name)} ? undefined : ${property})`;
}
