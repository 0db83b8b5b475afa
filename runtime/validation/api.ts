import { notCompiled } from "../core/error.js";
import type { Class } from "../core/markers.js";
import type { BindingResult, Validator } from "./errors.js";
import type { ValidationOptions } from "./options.js";
import type { PlainInput, StandardSchema } from "./standard-schema.js";
import type { Violation } from "./violation.js";

/** Checks any value, such as parsed JSON, against the constraints of a class. */
export function validate(type: Class, value: unknown, options?: ValidationOptions): Violation[];
/** Checks an object against the constraints of its class, or of its declared type if it is a plain object. */
export function validate<T extends object>(value: T, options?: ValidationOptions): Violation[];
export function validate(): Violation[] {
  throw notCompiled("validate");
}

/** The last argument of `bind` and `schemaOf`. */
export interface BindingOptions<T> extends ValidationOptions {
  /**
   * The input is a form or a query: texts are converted to the declared types, and keys may be paths such as
   * "lines[0].quantity". It is implied by a `FormData` or a `URLSearchParams`.
   */
  readonly fromText?: boolean | undefined;
  /** Run after the constraints, and only if every value is of its declared type. */
  readonly validators?: readonly Validator<T>[] | undefined;
}

/**
 * Makes an instance of a class from untrusted input, and checks it. Each public field is held against its declared
 * type, at any depth; other keys are left out.
 */
export function bind<T>(_type: Class<T>, _input: unknown, _options?: BindingOptions<NoInfer<T>>): BindingResult<T> {
  throw notCompiled("bind");
}

/** What `bind` does, as a Standard Schema, for Hono, tRPC and the like. */
export function schemaOf<T>(_type: Class<T>, _options?: BindingOptions<NoInfer<T>>): StandardSchema<PlainInput<T>, T> {
  throw notCompiled("schemaOf");
}
