// What calls of `validate` and `@Validated` methods are compiled to.
import type { Class } from "../core/markers.js";
import { asFound, asRoot } from "./cascade.js";
import { messageOf } from "./messages.js";
import type { ValidationOptions } from "./options.js";
import { isObject } from "./predicates.js";
import { ConstraintViolationError, type Violation } from "./violation.js";
import {
  fail,
  finishWalk,
  startWalk,
  typeMismatch,
  type Check,
  type Localiser,
  type Trail,
  type Walk,
} from "./walk.js";

export function refuseRoot(walk: Trail, value: unknown): void {
  const isMissing = value === null || value === undefined;
  fail(walk, undefined, value, isMissing ? { code: "NotNull", text: "must not be null" } : typeMismatch("an object"));
}

/** `validate(Class, value)`. */
export function validateAs(
  localise: Localiser | undefined,
  type: Class,
  value: unknown,
  options?: ValidationOptions,
): Violation[] {
  const walk = startWalk(options);
  if (isObject(value)) asRoot(value, walk, type);
  else refuseRoot(walk, value);
  return finishWalk(walk, localise);
}

/** `validate(value)`. `check` stands for the value's static type. */
export function validateBy(
  check: Check,
  localise: Localiser | undefined,
  value: unknown,
  options?: ValidationOptions,
): Violation[] {
  const walk = startWalk(options);
  if (typeof value === "object" && value !== null) check(value, walk);
  else refuseRoot(walk, value);
  return finishWalk(walk, localise);
}

/** Either form, where only the run can tell which. */
export function validate(check: Check | undefined, first: unknown, second?: unknown, third?: unknown): Violation[] {
  return typeof first === "function"
    ? validateAs(messageOf, first, second, third as ValidationOptions | undefined)
    : validateBy(check ?? asFound, messageOf, first, second as ValidationOptions | undefined);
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
    const violations = finishWalk(walk, messageOf);
    if (violations.length > 0) throw new ConstraintViolationError(violations, subject);
  };
}
