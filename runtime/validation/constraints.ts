import { inert, inertFactory, type Annotation, type Marker } from "../core/markers.js";

/** What every constraint takes. */
export interface ConstraintOptions {
  /** Replaces the default text. `{min}` and the like stand for the constraint's arguments, `{some.code}` for a message. */
  message?: string;
  /** The constraint applies only when one of these groups is asked for. Without any, it is in the group "Default". */
  groups?: readonly string[];
}

/** Refuses `null` and `undefined`. */
export const NotNull: Annotation<ConstraintOptions> = inert;
/** Accepts only `null` and `undefined`; useful in a group, for an id that a new record must not have. */
export const Null: Annotation<ConstraintOptions> = inert;
/** A string or collection that is present and has at least one character or element. */
export const NotEmpty: Annotation<ConstraintOptions> = inert;
/** A string that is present and holds more than white space. */
export const NotBlank: Annotation<ConstraintOptions> = inert;
/** A string in the form of an email address. The empty string passes: add `@NotBlank` to require one. */
export const Email: Annotation<ConstraintOptions> = inert;
/** A string that matches as a whole; a pattern that starts with `^` or ends with `$` is applied as it is written. */
export const Pattern: (pattern: RegExp, options?: ConstraintOptions) => Marker = inertFactory;
/** Bounds, both included, on the length of a string or the number of elements in a collection. */
export const Size: (options: { min?: number; max?: number } & ConstraintOptions) => Marker = inertFactory;

/** A number or bigint that is at least `min`. */
export const Min: (min: number | bigint, options?: ConstraintOptions) => Marker = inertFactory;
/** A number or bigint that is at most `max`. */
export const Max: (max: number | bigint, options?: ConstraintOptions) => Marker = inertFactory;
/** A number, bigint or decimal string that is at least `min` (above it, unless `inclusive`), compared exactly. */
export const DecimalMin: (min: string, options?: { inclusive?: boolean } & ConstraintOptions) => Marker = inertFactory;
/** A number, bigint or decimal string that is at most `max` (below it, unless `inclusive`), compared exactly. */
export const DecimalMax: (max: string, options?: { inclusive?: boolean } & ConstraintOptions) => Marker = inertFactory;
/** A number, bigint or decimal string with at most so many digits before and after the point. */
export const Digits: (options: { integer: number; fraction: number } & ConstraintOptions) => Marker = inertFactory;
/** A number or bigint above zero. */
export const Positive: Annotation<ConstraintOptions> = inert;
/** A number or bigint that is zero or more. */
export const PositiveOrZero: Annotation<ConstraintOptions> = inert;
/** A number or bigint below zero. */
export const Negative: Annotation<ConstraintOptions> = inert;
/** A number or bigint that is zero or less. */
export const NegativeOrZero: Annotation<ConstraintOptions> = inert;

/** A `Date` before now. */
export const Past: Annotation<ConstraintOptions> = inert;
/** A `Date` that is not after now. */
export const PastOrPresent: Annotation<ConstraintOptions> = inert;
/** A `Date` after now. */
export const Future: Annotation<ConstraintOptions> = inert;
/** A `Date` that is not before now. */
export const FutureOrPresent: Annotation<ConstraintOptions> = inert;

/** A boolean that is `true`. On a getter, it states a rule about several fields. */
export const AssertTrue: Annotation<ConstraintOptions> = inert;
/** A boolean that is `false`. */
export const AssertFalse: Annotation<ConstraintOptions> = inert;

/** Also checks the object that a field holds or a method returns, or each element of a collection. */
export const Valid: Annotation<never> = inert;
/** A `T` that is checked by its own constraints: the form of `@Valid` for parameters and elements. */
export type Valid<T> = T;

/** On a bean, one of its methods or a `@Bean` method: checks arguments before each call, and the result after it. */
export const Validated: Annotation<{ groups?: readonly string[] }> = inert;

/** The constraints that `Checked` can state. Each means what the annotation of that name means. */
export interface CheckedRules extends ConstraintOptions {
  notNull?: true;
  notBlank?: true;
  notEmpty?: true;
  email?: true;
  min?: number | bigint;
  max?: number | bigint;
  /** The source of a regular expression. */
  pattern?: string;
  size?: { min?: number; max?: number };
  digits?: { integer: number; fraction: number };
  decimalMin?: string;
  decimalMax?: string;
  positive?: true;
  positiveOrZero?: true;
  negative?: true;
  negativeOrZero?: true;
  past?: true;
  pastOrPresent?: true;
  future?: true;
  futureOrPresent?: true;
  assertTrue?: true;
  assertFalse?: true;
}

/** A `T` with constraints, such as `Checked<number, { min: 1 }>`: the form for parameters and elements. */
export type Checked<T, _Rules extends CheckedRules> = T;
