import type { Class } from "../core/markers.js";
import type { MessageSource } from "../i18n/message-source.js";
import type { ConstraintValidator } from "./custom.js";

/** Where the texts of violations come from. */
export interface MessageOptions {
  /** Asked for `Min.User.age`, `Min.age` and `Min` in turn, before the default text is used. */
  readonly messages?: MessageSource | undefined;
  /** By default, the one that `messages` picks: the request's. */
  readonly locale?: string | undefined;
}

/** The last argument of `validate`. */
export interface ValidationOptions extends MessageOptions {
  /** Checks the constraints of these groups only. Those without a group are in "Default". */
  readonly groups?: readonly string[] | undefined;
  /** The instances that decide constraints made from a class. An injected `ValidationContext` brings its own. */
  readonly constraintValidators?:
    readonly (ConstraintValidator<never> | { isValid(value: never, parameters: never): boolean })[] | undefined;
  /** @internal The context's validators, looked up on first need so that they may depend on the beans they check. */
  readonly lookups?: readonly (readonly [Class, () => unknown])[];
}

/**
 * The context's `MessageSource` and its `ConstraintValidator` beans. Inject it and pass it as the options of `validate`,
 * `bind` or `schemaOf`: `validate(user, this.validation)`, or `{ ...this.validation, groups }`.
 */
export interface ValidationContext {
  readonly messages?: MessageSource | undefined;
  readonly constraintValidators?: readonly ConstraintValidator<never>[] | undefined;
}
