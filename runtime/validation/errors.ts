import { messageByCode } from "./messages.js";
import type { MessageOptions } from "./options.js";
import { joinPaths, parsePath, valueAt } from "./paths.js";
import { sizeOf } from "./predicates.js";
import { ConstraintViolationError, type Violation } from "./violation.js";

/** Checks that are written by hand. It works without the compiler, and may be a bean. */
export interface Validator<T> {
  validate(target: T, errors: Errors): void;
}

/**
 * Collects the violations of one object. A rejection's text is the `MessageSource`'s for `code.field` or `code`, filled
 * with `args`; else `message`, taken as it is; else the code.
 */
export class Errors {
  readonly #target: unknown;
  readonly #options: MessageOptions;
  #prefix = "";
  #violations: Violation[] = [];

  constructor(target: unknown, options: MessageOptions = {}) {
    this.#target = target;
    this.#options = options;
  }

  /** All that were collected, in order, with paths from the outermost object. */
  get violations(): Violation[] {
    return [...this.#violations];
  }

  /** Rejects the object as a whole. */
  reject(code: string, message?: string, args?: readonly unknown[]): void {
    this.rejectValue("", code, message, args);
  }

  /** Rejects the value at a path such as "age" or "lines[1].quantity". */
  rejectValue(path: string, code: string, message?: string, args: readonly unknown[] = []): void {
    const whole = joinPaths(this.#prefix, path);
    const text = messageByCode({ code }, parsePath(whole), args, this.#options) ?? message ?? code;
    this.#violations.push({ path: whole, code, message: text, value: valueAt(this.#target, path) });
  }

  /** Rejects a value that is `null`, `undefined`, or an empty string or collection. */
  rejectIfEmpty(path: string, code: string, message?: string, args?: readonly unknown[]): void {
    if (isEmpty(valueAt(this.#target, path))) this.rejectValue(path, code, message, args);
  }

  /** As `rejectIfEmpty`, and also rejects a string of white space. */
  rejectIfEmptyOrWhitespace(path: string, code: string, message?: string, args?: readonly unknown[]): void {
    const value = valueAt(this.#target, path);
    if (isEmpty(typeof value === "string" ? value.trim() : value)) this.rejectValue(path, code, message, args);
  }

  /** Adds what `validate` found in this object. */
  addAll(violations: readonly Violation[]): void {
    for (const violation of violations) {
      this.#violations.push({ ...violation, path: joinPaths(this.#prefix, violation.path) });
    }
  }

  /** A collector for a part of the object, to hand to that part's `Validator`. It adds to this one. */
  nested(path: string): Errors {
    const part = new Errors(valueAt(this.#target, path), this.#options);
    part.#prefix = joinPaths(this.#prefix, path);
    part.#violations = this.#violations;
    return part;
  }

  /** The violations at a path and below it. */
  at(path: string): Violation[] {
    const whole = joinPaths(this.#prefix, path);
    const isBelow = (other: string): boolean => other.startsWith(`${whole}.`) || other.startsWith(`${whole}[`);
    return this.#violations.filter((violation) => !whole || violation.path === whole || isBelow(violation.path));
  }

  /** Whether anything was rejected in this object, or at a path and below it. */
  hasErrors(path = ""): boolean {
    return this.at(path).length > 0;
  }

  /** Throws a `ConstraintViolationError` if anything was rejected. */
  throwIfErrors(): void {
    if (this.#violations.length > 0) throw new ConstraintViolationError(this.violations);
  }
}

function isEmpty(value: unknown): boolean {
  return value === null || value === undefined || sizeOf(value) === 0;
}

/** What `bind` returns. It is an `Errors`, so a `Validator` can add to it. */
export class BindingResult<T> extends Errors {
  /** What could be bound, valid or not, for showing a form again; `undefined` if nothing could be constructed. */
  readonly target: Partial<T> | undefined;

  /** @internal */
  constructor(target: Partial<T> | undefined, options?: MessageOptions) {
    super(target, options);
    this.target = target;
  }

  /** The bound object. Throws a `ConstraintViolationError` if anything was rejected. */
  orThrow(): T {
    this.throwIfErrors();
    return this.target as T;
  }

  /** @internal For `console.log`, which shows no getters: a failure would look like a success. */
  [Symbol.for("nodejs.util.inspect.custom")](): object {
    return { violations: this.violations, target: this.target };
  }
}
