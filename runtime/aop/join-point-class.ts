import { HairspringError } from "../core/error.js";
import type { Class } from "../core/markers.js";

/**
 * Puts what all calls of a method share on its join points' prototype. The annotation is made on first use, when any
 * class that it names exists.
 */
export function joinPointClass<T extends Class<object>>(
  type: T,
  name: string,
  declaringType: string,
  makeAnnotation?: () => unknown,
): T {
  let annotation: unknown;
  Object.defineProperties(type.prototype, {
    signature: { value: Object.freeze({ name, declaringType }) },
    annotation: { get: () => (annotation ??= makeAnnotation?.()) },
  });
  return type;
}

export function argumentList(...given: unknown[]): unknown[] {
  return given;
}

/** Stands for the argument of another library's decorator that the build could not work out. */
export function unknownAnnotation(decorator: string, method: string): never {
  throw new HairspringError(
    "not-constant",
    `The argument of @${decorator} on ${method} is not a constant, so JoinPoint.annotation does not have it.`,
  );
}
