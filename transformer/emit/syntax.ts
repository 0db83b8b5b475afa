// Small pieces of JavaScript syntax. Users' text only ever becomes a literal.
import type { Primitive } from "../model/declarations.js";

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** Safe inside an inline script, too. */
export function printLiteral(value: Primitive): string {
  if (typeof value === "string") return JSON.stringify(value).replace(/<(?=[/!]|script)/gi, "\\u003c");
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

/** `.name` or `["na me"]`; with `optional`, after `?.`. */
export function printAccess(name: string | number, optional = false): string {
  const isPlain = typeof name === "string" && isIdentifier(name);
  return isPlain ? `${optional ? "?" : ""}.${name}` : `${optional ? "?." : ""}[${printLiteral(name)}]`;
}

/** A key in an object literal or a class. */
export function printKey(name: string): string {
  // Written plainly, these two would set the prototype and declare the constructor.
  if (name === "__proto__" || name === "constructor") return `[${printLiteral(name)}]`;
  return isIdentifier(name) ? name : printLiteral(name);
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line.replace(/(^|\n)(?=[^\n])/g, "$1  "));
}

export function printBlock(head: string, lines: readonly string[]): string {
  return [`${head} {`.trimStart(), ...indented(lines), "}"].join("\n");
}

/** On one line where that stays short. */
export function printList(open: string, items: readonly string[], close: string): string {
  const line = items.join(", ");
  if (items.length < 2 || (line.length <= 100 && !line.includes("\n"))) return open + line + close;
  return [open.trimEnd(), ...indented(items.map((item) => `${item},`)), close.trimStart()].join("\n");
}
