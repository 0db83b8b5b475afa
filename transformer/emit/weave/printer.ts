import type { Expression } from "../../model/beans.js";
import { accessName } from "../../model/classes.js";
import type { Method } from "../../model/declarations.js";
import { wiringHelper } from "../../model/expressions.js";
import { propertyNameOf } from "../../model/hooks.js";
import { printAccess, printKey, printLiteral } from "../syntax.js";

/** What the weave asks of the wiring that holds it. */
export interface WeavePrinter {
  /** Code that is run at a call of the method, and no earlier. */
  expression(expression: Expression): string;
  /** The same for an aspect. With `mayBeAbsent`, the code gives `undefined` while there is no aspect. */
  aspect(expression: Expression): { readonly code: string; readonly mayBeAbsent: boolean };
}

export const HELPERS = [
  "argumentList",
  "asPromise",
  "decoratedClass",
  "decoratedMethod",
  "hookTable",
  "hookedClass",
  "hookedFields",
  "hookedProduct",
  "isWoven",
  "joinPointClass",
  "rejected",
  "weaveFields",
  "weaveProduct",
  "wovenClass",
] as const;

export function helper(printer: WeavePrinter, name: (typeof HELPERS)[number]): string {
  return printer.expression(wiringHelper(name, "aop"));
}

/** The key of the property that a method's wrapper takes. The only computed names that get this far are `[Symbol.name]`. */
export function keyOf(method: Method): string {
  return method.computed ? method.name.slice(1, -1) : printLiteral(propertyNameOf(method));
}

/** The same key where it is declared. */
export function declaredName(method: Method): string {
  return method.computed ? method.name : printKey(propertyNameOf(method));
}

export function accessOf(method: Method, optional = false): string {
  if (method.computed) return method.name;
  return printAccess(method.superCall ? propertyNameOf(method) : accessName(method), optional);
}
