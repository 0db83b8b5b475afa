// The state of one validation, and how generated checks report to it.
import type { Rule } from "./messages.js";
import type { ValidationOptions } from "./options.js";
import { formatPath, type Step } from "./paths.js";
import type { Violation } from "./violation.js";

/** How many objects may lie one inside another. */
export const MAX_DEPTH = 256;

/** After this many objects, one that is reached by several paths is gone through only once. */
export const MAX_REPEATED_VISITS = 100_000;

export interface Failure {
  readonly steps: readonly Step[];
  readonly value: unknown;
  readonly rule: Rule;
}

/** Where failures go. Generated code pushes and pops `path` itself. */
export interface Trail {
  readonly path: Step[];
  readonly failures: Failure[];
}

export interface Walk extends Trail {
  readonly options: ValidationOptions;
  /** The group "Default" is asked for. Generated code reads it. */
  readonly byDefault: boolean;
  readonly ancestors: object[];
  visits: number;
  cycles: number;
  /** Objects that are not gone through again. */
  settled?: Set<object>;
}

/** `typeArguments` check the values whose type is one of the class's type parameters. */
export type Check = (value: unknown, walk: Walk, typeArguments?: readonly (Check | undefined)[]) => void;

/** Finds a failure's text in a `MessageSource`. The build passes one only where the options may have a source. */
export type Localiser = (rule: Rule, steps: readonly Step[], options: ValidationOptions) => string;

const NO_OPTIONS: ValidationOptions = {};

/** The stacks of a walk that has ended. Growing new ones costs as much as checking several fields. */
let sparePath: Step[] | undefined;
let spareAncestors: object[] | undefined;

export function startWalk(options: ValidationOptions = NO_OPTIONS): Walk {
  const { groups } = options;
  const byDefault = !groups?.length || groups.includes("Default") || groups.includes("default");
  const path = sparePath ?? [];
  const ancestors = spareAncestors ?? [];
  sparePath = spareAncestors = undefined;
  return { path, failures: [], options, byDefault, ancestors, visits: 0, cycles: 0 };
}

/** Only for a walk that nothing was thrown out of, whose stacks are therefore empty. */
export function finishWalk({ path, ancestors, failures, options }: Walk, localise?: Localiser): Violation[] {
  sparePath = path;
  spareAncestors = ancestors;
  return failures.length === 0 ? [] : violationsOf(failures, options, localise);
}

export function inGroup(walk: Walk, group: string): boolean {
  return walk.options.groups?.includes(group) ?? false;
}

/** Records a failure at the current path, or one step below it. */
export function fail(trail: Trail, step: Step | undefined, value: unknown, rule: Rule): void {
  trail.failures.push({ steps: step === undefined ? [...trail.path] : [...trail.path, step], value, rule });
}

export function typeMismatch(expected: string): Rule {
  return { code: "typeMismatch", text: `must be ${expected}` };
}

/** Records a value of the wrong type, unless a constraint has just refused it. */
export function mismatch(trail: Trail, step: Step | undefined, value: unknown, expected: string): void {
  fail(trail, step, value, typeMismatch(expected));
  const [before, own] = trail.failures.slice(-2).map(({ steps }) => formatPath(steps));
  if (before === own) trail.failures.pop();
}

export function tooDeep(): Rule {
  return { code: "tooDeep", args: [MAX_DEPTH], text: `must not lie more than ${MAX_DEPTH} objects deep` };
}

/** A constraint that an override repeats is reported once. */
export function distinct(failures: readonly Failure[]): readonly Failure[] {
  const hasTwin = ({ rule, value }: Failure, index: number): boolean =>
    failures.some((other, place) => place < index && other.rule.code === rule.code && Object.is(other.value, value));
  // For a few failures, comparing each pair is cheaper than making keys.
  if (failures.length <= 8 && !failures.some(hasTwin)) return failures;
  const seen = new Map<string, unknown>();
  return failures.filter(({ steps, value, rule }) => {
    const key = `${rule.code} ${rule.given ?? rule.text} ${formatPath(steps)}`;
    if (seen.has(key) && Object.is(seen.get(key), value)) return false;
    seen.set(key, value);
    return true;
  });
}

export function violationsOf(
  failures: readonly Failure[],
  options: ValidationOptions,
  localise?: Localiser,
): Violation[] {
  return distinct(failures).map(({ steps, value, rule }) => ({
    path: formatPath(steps),
    code: rule.code,
    message: localise ? localise(rule, steps, options) : (rule.given ?? rule.template ?? rule.text!),
    value,
  }));
}
