import type { Expression } from "../../model/beans.js";
import { accessName } from "../../model/classes.js";
import type { Method } from "../../model/declarations.js";
import { wiringHelper } from "../../model/expressions.js";
import { printAccess, printKey, printLiteral } from "../syntax.js";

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

/** A method's key as a value. The only computed names that get this far are `[Symbol.name]`. */
export function keyOf({ name, computed }: Method): string {
  return computed ? name.slice(1, -1) : printLiteral(name);
}

/** A method's key where it is declared. */
export function declaredName({ name, computed }: Method): string {
  return computed ? name : printKey(name);
}

export function accessOf(method: Method, optional = false): string {
  return method.computed ? method.name : printAccess(accessName(method), optional);
}
