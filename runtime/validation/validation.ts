// What calls of `validate` and `@Validated` methods are compiled to.
import type { Class } from "../core/markers.js";
import { asClass, asFound } from "./cascade.js";
import type { Rule } from "./messages.js";
import type { ValidationOptions } from "./options.js";
import { isObject } from "./predicates.js";
import { ConstraintViolationError, type Violation } from "./violation.js";
import { fail, finishWalk, startWalk, typeMismatch, type Check, type Walk } from "./walk.js";

export const NOT_NULL: Rule = { code: "NotNull", text: "must not be null" };

/** Either form of `validate`. `check` stands for the static type of the value, in the form without a class. */
export function validate(check: Check | undefined, first: unknown, second?: unknown, third?: unknown): Violation[] {
  const hasClass = typeof first === "function";
  const value = hasClass ? second : first;
  const walk = startWalk((hasClass ? third : second) as ValidationOptions | undefined);
  if (value === null || value === undefined) fail(walk, undefined, value, NOT_NULL);
  else if (hasClass ? !isObject(value) : typeof value !== "object") {
    fail(walk, undefined, value, typeMismatch("an object"));
  } else if (hasClass) asClass(value, walk, first as Class);
  else (check ?? asFound)(value, walk);
  return finishWalk(walk);
}

/** A function that throws unless its arguments pass `check`, which gets them as an array. */
export function refusing(
  subject: string,
  check: (values: unknown[], walk: Walk) => void,
  options?: ValidationOptions,
): (...values: unknown[]) => void {
  return (...values) => {
    const walk = startWalk(options);
    check(values, walk);
    const violations = finishWalk(walk);
    if (violations.length > 0) throw new ConstraintViolationError(violations, subject);
  };
}
