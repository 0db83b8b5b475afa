// What calls of `bind` and `schemaOf` are compiled to.
import type { Class } from "../core/markers.js";
import type { BindingOptions } from "./api.js";
import { asClass } from "./cascade.js";
import { REFUSED, toObject, type Binding, type Converter } from "./converters.js";
import { BindingResult, Errors } from "./errors.js";
import { formEntries, isForm, nestedInput } from "./forms.js";
import { messageOf } from "./messages.js";
import { formatPath, parsePath, propertyKeyOf } from "./paths.js";
import { isRecord } from "./predicates.js";
import type { SchemaIssue, StandardSchema } from "./standard-schema.js";
import { NOT_NULL } from "./validation.js";
import { distinct, fail, startWalk, typeMismatch, violationsOf, type Failure } from "./walk.js";

const NO_OPTIONS: BindingOptions<unknown> = {};

/** Generated. What it returns makes an instance from an object. */
type Binder = () => Converter;

interface Outcome {
  readonly target: object | undefined;
  readonly failures: readonly Failure[];
  /** Every value is of its declared type. */
  readonly typed: boolean;
}

/** One cause gives one failure. For a missing value a constraint's own message is the better one; otherwise not. */
function merge(unbound: readonly Failure[], broken: readonly Failure[]): Failure[] {
  const pathsOf = (failures: readonly Failure[]): Set<string> =>
    new Set(failures.map(({ steps }) => formatPath(steps)));
  const isMissing = ({ rule }: Failure): boolean => rule.code === "required";
  const refused = pathsOf(unbound.filter((failure) => !isMissing(failure)));
  const kept = broken.filter(({ steps }) => !steps.some((_, end) => refused.has(formatPath(steps.slice(0, end + 1)))));
  const explained = pathsOf(kept);
  return [...unbound.filter((failure) => !isMissing(failure) || !explained.has(formatPath(failure.steps))), ...kept];
}

function bindAndCheck(fill: Converter, type: Class, input: unknown, options: BindingOptions<unknown>): Outcome {
  const fromText = options.fromText === true || (!isRecord(input) && isForm(input));
  const failures: Failure[] = [];
  const binding: Binding = { path: [], failures, fromText, depth: 0, visits: 0, abandoned: false, shared: undefined };
  const entries = fromText ? formEntries(input) : undefined;
  const converted = toObject(entries ? nestedInput(entries, binding) : input, binding, fill);
  if (converted === REFUSED) {
    fail(binding, undefined, input, input === null || input === undefined ? NOT_NULL : typeMismatch("an object"));
  }
  const target = converted === REFUSED ? undefined : (converted as object | undefined);
  if (!target || binding.abandoned) return { target, failures, typed: false };
  const walk = startWalk(options);
  const typed = failures.length === 0;
  try {
    asClass(target, walk, type);
  } catch (error) {
    // A constrained getter may read a field that could not be bound, which is reported already.
    if (typed || !(error instanceof TypeError)) throw error;
  }
  return { target, failures: typed ? walk.failures : merge(failures, walk.failures), typed };
}

export function bind(binder: Binder, type: Class, input: unknown, options = NO_OPTIONS): BindingResult<unknown> {
  const { target, failures, typed } = bindAndCheck(binder(), type, input, options);
  const result = new BindingResult<unknown>(target, options);
  result.addAll(violationsOf(failures, options));
  if (typed) for (const validator of options.validators ?? []) validator.validate(target, result);
  return result;
}

export function schemaOf(binder: Binder, type: Class, options = NO_OPTIONS): StandardSchema<unknown, unknown> {
  const fill = binder();
  const validate = (input: unknown): { value: unknown } | { issues: SchemaIssue[] } => {
    const { target, failures, typed } = bindAndCheck(fill, type, input, options);
    const issues = distinct(failures).map(({ steps, rule }): SchemaIssue => {
      return { message: messageOf(rule, steps, options), path: steps.map(propertyKeyOf), code: rule.code };
    });
    if (typed && options.validators) {
      const errors = new Errors(target, options);
      for (const validator of options.validators) validator.validate(target, errors);
      for (const { message, path, code } of errors.violations) {
        issues.push({ message, path: parsePath(path).map(propertyKeyOf), code });
      }
    }
    return issues.length > 0 ? { issues } : { value: target };
  };
  return { "~standard": { version: 1, vendor: "hairspring", validate } };
}
