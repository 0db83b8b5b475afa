import { inert, type Annotation, type Class } from "../core/markers.js";
import type { ConstraintOptions } from "./constraints.js";

/** A bean that decides a constraint, with whatever it needs injected. It is never asked about `null` or `undefined`. */
export interface ConstraintValidator<T> {
  isValid(value: T): boolean;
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
export function constraint(test: unknown, message: string): Annotation<ConstraintOptions> {
  // Generated code reads `test` and `message`.
  return Object.assign((...given: unknown[]) => inert(...given), { test, message });
}
