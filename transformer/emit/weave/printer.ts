import type { Expression } from "../../model/beans.js";
import type { Method } from "../../model/declarations.js";
import { wiringHelper } from "../../model/expressions.js";

/** What the weave asks of the wiring that holds it. The weave's own names start with `$$`, so they hide none. */
export interface WeavePrinter {
  /** Code that is run at a call of the method, and no earlier. */
  expression(expression: Expression): string;
  /** The same for an aspect. With `mayBeAbsent`, the code gives `undefined` until the aspect exists. */
  aspect(expression: Expression): { readonly code: string; readonly mayBeAbsent: boolean };
}

export function helper(printer: WeavePrinter, name: string): string {
  return printer.expression(wiringHelper(name, "aop"));
}

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** A method's key as a value. The only computed names that get this far are `[Symbol.name]`. */
export function keyOf({ name, computed }: Method): string {
  return computed ? name.slice(1, -1) : JSON.stringify(name);
}

/** A method's key where it is declared. */
export function declaredName(method: Method): string {
  return isIdentifier(method.name) ? method.name : `[${keyOf(method)}]`;
}

/** `.name` or `["na me"]`. */
export function access(method: Method): string {
  return isIdentifier(method.name) ? `.${method.name}` : `[${keyOf(method)}]`;
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function block(head: string, body: readonly string[], tail = ""): string[] {
  return [`${head} {`, ...indented(body), `}${tail}`];
}
