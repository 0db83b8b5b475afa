import { inert, type Annotation, type Class, type Marker } from "../core/markers.js";
import type { ConstraintOptions } from "./constraints.js";

/** A bean that decides a constraint, with whatever it needs injected. It is never asked about `null` or `undefined`. */
export interface ConstraintValidator<T, Parameters = never> {
  isValid(value: T, ...parameters: [Parameters] extends [never] ? [] : [parameters: Parameters]): boolean;
}

/**
 * Makes a constraint of your own, for a field or for a whole class. Keep it in a `const`, whose name is the code of
 * its violations. `test` is never asked about `null`, `undefined`, or a value that is not of the declared type.
 */
export function constraint<T>(test: (value: T) => boolean, message: string): Annotation<ConstraintOptions>;
/** Makes a constraint that a bean of this class decides. */
export function constraint(
  validator: Class<ConstraintValidator<never>>,
  message: string,
): Annotation<ConstraintOptions>;
/** Makes a constraint with parameters, as in `@StartsWith({ prefix: "A" })`. Its messages may show them as `{prefix}`. */
export function constraint<T, Parameters extends object>(
  test: (value: T, parameters: Parameters) => boolean,
  message: string,
): (options: Parameters & ConstraintOptions) => Marker;
/** Makes a constraint with parameters that a bean of this class decides. */
export function constraint<Parameters extends object>(
  validator: Class<{ isValid(value: never, parameters: Parameters): boolean }>,
  message: string,
): (options: Parameters & ConstraintOptions) => Marker;
export function constraint(test: unknown, message: string): Annotation<ConstraintOptions> {
  // Generated code reads `test` and `message`.
  return Object.assign((...given: unknown[]) => inert(...given), { test, message });
}
