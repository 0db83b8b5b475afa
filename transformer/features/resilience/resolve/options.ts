// The arguments of `@Retryable` and `@ConcurrencyLimit`, checked.
import type { Report } from "../../../diagnostics/diagnostic.js";
import { didYouMean } from "../../../diagnostics/near.js";
import type { Expression } from "../../../model/beans.js";
import { isUndefined, numberOf, unknownPart } from "../../../model/constants.js";
import type { Annotation, Constant } from "../../../model/declarations.js";
import { constantValue } from "../../../model/expressions.js";

type Demand = readonly [words: string, isMet: (value: Constant) => boolean];

function numeric(words: string, isMet: (value: number) => boolean): Demand {
  return [words, (value) => isMet(numberOf(value) ?? NaN)];
}

const DURATION = numeric("a finite number, 0 or more", (value) => value >= 0 && value < Infinity);
const CLASSES: Demand = [
  "an array of classes",
  (value) => value.kind === "array" && value.elements.every(({ kind }) => kind === "class"),
];

const RETRY_OPTIONS = new Map<string, Demand>([
  ["maxRetries", numeric("a whole number, 0 or more", (value) => value >= 0 && Math.floor(value) === value)],
  ["delayMs", DURATION],
  ["multiplier", numeric("1 or more", (value) => value >= 1)],
  ["maxDelayMs", numeric("0 or more", (value) => value >= 0)],
  ["jitterMs", DURATION],
  ["includes", CLASSES],
  ["excludes", CLASSES],
]);

export function retryOptionsOf({ arguments: [options], location }: Annotation, report: Report): [string, Expression][] {
  if (isUndefined(options) || unknownPart(options!)) return [];
  if (options!.kind !== "object") {
    report("invalid-annotation", location, "@Retryable takes an object of options.");
    return [];
  }
  const given = [...options!.properties].filter(([, value]) => !isUndefined(value));
  for (const [name, value] of given) {
    const demand = RETRY_OPTIONS.get(name);
    if (!demand) {
      const remedy = didYouMean(name, [...RETRY_OPTIONS.keys()]);
      report("invalid-annotation", location, `@Retryable has no option ${name}.`, { remedy });
    } else if (!demand[1](value))
      report("invalid-annotation", location, `In @Retryable, ${name} must be ${demand[0]}.`);
  }
  return given.map(([name, value]) => [name, constantValue(value)]);
}

/** `undefined` where there is no limit. */
export function limitOf({ arguments: [given], location }: Annotation, report: Report): number | undefined {
  const limit = numberOf(given) ?? NaN;
  if (Number.isInteger(limit) && limit > 0) return limit;
  if (limit !== -1 && limit !== Infinity && given?.kind !== "unknown") {
    report("invalid-annotation", location, "@ConcurrencyLimit takes a whole number above 0, or -1 for no limit.");
  }
  return undefined;
}
