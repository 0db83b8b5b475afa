// The parts of which generated binders are made. A converter gives `REFUSED` for input that is not of its kind.
import type { Step } from "./paths.js";
import { isObject, isRecord } from "./predicates.js";
import { fail, MAX_DEPTH, MAX_REPEATED_VISITS, tooDeep, typeMismatch, type Trail } from "./walk.js";

export const REFUSED = Symbol();

export interface Binding extends Trail {
  readonly fromText: boolean;
  depth: number;
  visits: number;
  /** Set for good once the input proves too deep, which a cycle does. */
  abandoned: boolean;
  shared: Map<unknown, readonly [Converter, unknown]> | undefined;
}

export type Converter = (input: unknown, binding: Binding) => unknown;

type Place = readonly [convert: Converter, expected: string, allowed: number];

/** What a place accepts besides its converter's values. Generated code holds the numbers. */
const MAY_BE_ABSENT = 1;
const MAY_BE_NULL = 2;

/** Converts one field or element. Gives `undefined` where there is nothing to set. */
export function take(
  binding: Binding,
  step: Step,
  input: unknown,
  convert: Converter,
  expected: string,
  allowed: number,
): unknown {
  let given = input;
  if (given !== undefined && given !== null) {
    binding.path.push(step);
    const value = convert(given, binding);
    binding.path.pop();
    if (value !== REFUSED) return value;
    // A form sends the empty text for a box that was left empty.
    if (!binding.fromText || given !== "") return fail(binding, step, given, typeMismatch(expected));
    given = undefined;
  }
  if (given === undefined && allowed & MAY_BE_ABSENT) return undefined;
  if (allowed & MAY_BE_NULL && (given === null || binding.fromText)) return null;
  return fail(binding, step, given, { code: "required", text: "is required" });
}

export function toObject(input: unknown, binding: Binding, fill: Converter): unknown {
  if (!isObject(input)) return REFUSED;
  if (binding.abandoned) return undefined;
  if (binding.depth === MAX_DEPTH) {
    binding.abandoned = true;
    return fail(binding, undefined, input, tooDeep());
  }
  const earlier = binding.shared?.get(input);
  if (earlier?.[0] === fill) return earlier[1];
  const visits = ++binding.visits;
  binding.depth++;
  const value = fill(input, binding);
  binding.depth--;
  // Input that reaches one object by many paths, as YAML aliases can, must not take exponential time.
  if (visits > MAX_REPEATED_VISITS && binding.visits > visits) (binding.shared ??= new Map()).set(input, [fill, value]);
  return value;
}

/** The object whose discriminating field has the input's value. */
export function toChoice(
  input: unknown,
  binding: Binding,
  name: string,
  cases: readonly (readonly [tag: unknown, fill: Converter])[],
): unknown {
  if (!isObject(input)) return REFUSED;
  const given = input[name];
  const found = cases.find(([tag]) => tag === given || (binding.fromText && String(tag) === given));
  if (found) return toObject(input, binding, found[1]);
  return fail(binding, name, given, typeMismatch(`one of ${cases.map(([tag]) => String(tag)).join(", ")}`));
}

function listOf(input: unknown, binding: Binding): readonly unknown[] | undefined {
  if (Array.isArray(input)) return input;
  return binding.fromText && input !== "" && !isRecord(input) ? [input] : undefined;
}

export function toArray(input: unknown, binding: Binding, each: Converter, expected: string, allowed: number): unknown {
  const list = listOf(input, binding);
  if (!list) return REFUSED;
  const elements: unknown[] = [];
  for (let index = 0; index < list.length; index++) {
    elements.push(take(binding, index, list[index], each, expected, allowed));
  }
  return elements;
}

export function toSet(input: unknown, binding: Binding, each: Converter, expected: string, allowed: number): unknown {
  const elements = toArray(input instanceof Set ? [...input] : input, binding, each, expected, allowed);
  return elements === REFUSED ? REFUSED : new Set(elements as unknown[]);
}

export function toTuple(input: unknown, binding: Binding, places: readonly Place[]): unknown {
  if (!Array.isArray(input) || input.length > places.length) return REFUSED;
  const elements = places.map((place, index) => take(binding, index, input[index], ...place));
  return elements.slice(0, input.length);
}

export function toMap(input: unknown, binding: Binding, keys: Place, values: Place): unknown {
  if (!(input instanceof Map) && !isRecord(input)) return REFUSED;
  const entries = new Map<unknown, unknown>();
  // The keys of an object are texts, whatever they stand for.
  const keyBinding = input instanceof Map ? binding : { ...binding, fromText: true };
  for (const [key, value] of input instanceof Map ? input : Object.entries(input)) {
    const converted = take(keyBinding, { key }, key, ...keys);
    if (converted !== undefined) entries.set(converted, take(binding, { key }, value, ...values));
  }
  return entries;
}

export function toRecord(input: unknown, binding: Binding, keys: Place, values: Place): unknown {
  const entries = isRecord(input) ? (toMap(input, binding, keys, values) as Map<string, unknown>) : undefined;
  // Even as an own key it would set the prototype of whatever the record is later assigned to.
  entries?.delete("__proto__");
  return entries ? Object.fromEntries(entries) : REFUSED;
}

/** The first alternative that takes the input as it is; failing that, the first that can convert it from text. */
export function toOneOf(input: unknown, binding: Binding, alternatives: readonly Converter[]): unknown {
  const isText = binding.fromText && typeof input === "string";
  for (const attempt of isText ? [{ ...binding, fromText: false }, binding] : [binding]) {
    for (const convert of alternatives) {
      const value = convert(input, attempt);
      if (value !== REFUSED) return value;
    }
  }
  return REFUSED;
}
