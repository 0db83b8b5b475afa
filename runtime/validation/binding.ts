// What calls of `bind` are compiled to. The build passes only the parts that a call can need.
import type { Class } from "../core/markers.js";
import type { BindingOptions } from "./api.js";
import { asRoot } from "./cascade.js";
import { REFUSED, toObject, type Binding, type Converter } from "./converters.js";
import { formatPath } from "./paths.js";
import { refuseRoot } from "./validation.js";
import { ConstraintViolationError, type Violation } from "./violation.js";
import { startWalk, violationsOf, type Failure, type Localiser } from "./walk.js";

/** Generated. What it returns makes an instance from an object. */
export type Binder = () => Converter;

export type Options = BindingOptions<unknown>;

export interface Outcome {
  readonly target: object | undefined;
  readonly failures: readonly Failure[];
  /** Every value is of its declared type. */
  readonly typed: boolean;
}

/** Converts the whole input. */
export type Reader = (input: unknown, binding: Binding, fill: Converter, options: Options) => unknown;

/** One cause gives one failure. For a missing value a constraint's own message is the better one; otherwise not. */
function merge(unbound: readonly Failure[], broken: readonly Failure[]): Failure[] {
  const pathsOf = (failures: readonly Failure[]): Set<string> =>
    new Set(failures.map(({ steps }) => formatPath(steps)));
  const isMissing = ({ rule, value }: Failure): boolean => rule.code === "required" || value === null;
  const refused = pathsOf(unbound.filter((failure) => !isMissing(failure)));
  const kept = broken.filter(({ steps }) => !steps.some((_, end) => refused.has(formatPath(steps.slice(0, end + 1)))));
  const explained = pathsOf(kept);
  return [...unbound.filter((failure) => !isMissing(failure) || !explained.has(formatPath(failure.steps))), ...kept];
}

export function bindAndCheck(
  fill: Converter,
  type: Class,
  input: unknown,
  options: Options,
  read: Reader = toObject,
): Outcome {
  const failures: Failure[] = [];
  const binding: Binding = { path: [], failures, fromText: false, depth: 0, visits: 0, abandoned: false };
  let target = read(input, binding, fill, options) as object | typeof REFUSED | undefined;
  if (target === REFUSED) target = void refuseRoot(binding, input);
  if (!target || binding.abandoned) return { target, failures, typed: false };
  const walk = startWalk(options);
  const typed = failures.length === 0;
  try {
    asRoot(target, walk, type);
  } catch (error) {
    // A constrained getter may read a field that could not be bound, which is reported already.
    if (typed || !(error instanceof TypeError)) throw error;
  }
  return { target, failures: typed ? walk.failures : merge(failures, walk.failures), typed };
}

/** Makes the result. Without one, it has only `violations` and `target`. */
export type Finisher = (violations: Violation[], outcome: Outcome, options: Options) => object;

export interface Parts {
  readonly read?: Reader;
  readonly localise?: Localiser;
  readonly finish?: Finisher;
}

/** For a result of which `orThrow` is the only method in use. */
export const withOrThrow: Finisher = (violations, { target }) => ({
  violations,
  target,
  orThrow() {
    if (violations.length > 0) throw new ConstraintViolationError(violations);
    return target;
  },
});

export function bindWith(
  binder: Binder,
  { read, localise, finish }: Parts,
  type: Class,
  input: unknown,
  options: Options = {},
): object {
  const outcome = bindAndCheck(binder(), type, input, options, read);
  const violations = violationsOf(outcome.failures, options, localise);
  return finish ? finish(violations, outcome, options) : { violations, target: outcome.target };
}
