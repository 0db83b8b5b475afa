import type { Reference } from "../../model/declarations.js";
import type { Scalar } from "../../model/validation.js";

/** How the file that gets the code names things. Locals start with `$`, so that they hide no name of the user's. */
export interface Names {
  /** An export of `hairspring/wiring/validation`. */
  helper(name: string): string;
  reference(reference: Reference): string;
}

export function printScalar(value: Scalar): string {
  if (typeof value === "string") return JSON.stringify(value).replaceAll("<", "\\u003c");
  return typeof value === "bigint" ? `${value}n` : String(value);
}

export function printProperty(object: string, name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? `${object}.${name}` : `${object}[${printScalar(name)}]`;
}

/** Reads a key of untrusted input, which must not be answered by `Object.prototype`. */
export function printInputProperty(object: string, name: string): string {
  const property = printProperty(object, name);
  if (!(name in Object.prototype)) return property;
  return `(${property} === ${printProperty("({})", name)} ? undefined : ${property})`;
}

export function indent(lines: readonly string[]): string[] {
  return lines.flatMap((line) => line.split("\n")).map((line) => `  ${line}`);
}

export function block(head: string, lines: readonly string[]): string {
  return [`${head} {`.trimStart(), ...indent(lines), "}"].join("\n");
}
