import type { Expression } from "../../../model/beans.js";
import type { Primitive } from "../../../model/declarations.js";
import { arrayOf, literal, memberOf, newGlobal } from "../../../model/expressions.js";
import { Locations } from "./conversions.js";

/** The expression that makes a value which the build converted. */
export function expressionOf(value: unknown, resource: (locations: Locations) => Expression): Expression {
  const each = (items: Iterable<unknown>): Expression =>
    arrayOf([...items].map((item) => expressionOf(item, resource)));
  if (value instanceof Locations) return resource(value);
  if (Array.isArray(value)) return each(value);
  if (value instanceof Set) return newGlobal("Set", each(value));
  if (value instanceof URL) return newGlobal("URL", literal(value.href));
  if (value instanceof RegExp) return newGlobal("RegExp", literal(value.source));
  if (value instanceof Intl.Locale) {
    const callee = memberOf({ kind: "global", name: "Intl" }, "Locale");
    return { kind: "new", callee, arguments: [literal(String(value))] };
  }
  return literal(value as Primitive);
}

/** A date without an offset is in the time zone of the machine that runs the program, so the build cannot settle it. */
export function holdsDate(value: unknown): boolean {
  return value instanceof Date || ((Array.isArray(value) || value instanceof Set) && [...value].some(holdsDate));
}

export function locationsIn(value: unknown): Locations[] {
  if (value instanceof Locations) return [value];
  return Array.isArray(value) || value instanceof Set ? [...value].flatMap(locationsIn) : [];
}
