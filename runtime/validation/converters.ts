// The parts of which generated binders are made. A converter gives `REFUSED` for input that is not of its kind.
import type { Step } from "./paths.js";
import { isObject, isRecord } from "./predicates.js";
import { spreadRest } from "./tuples.js";
import { fail, MAX_DEPTH, MAX_REPEATED_VISITS, tooDeep, typeMismatch, type Trail } from "./walk.js";

export const REFUSED = Symbol();

/** What a form needs to be told, to know which of its keys matter. */
export interface Form {
  /** The values that keys with indexes made. */
  readonly indexed: ReadonlySet<unknown>;
  noteTaken(path: readonly Step[], convert: Converter): void;
  /** The indexes of this value are a map's keys. */
  noteKeyed(path: readonly Step[], value: unknown): void;
}

export interface Binding extends Trail {
  fromText: boolean;
  form?: Form;
  depth: number;
  visits: number;
  /** Set for good once the input proves too deep, which a cycle does. */
  abandoned: boolean;
  shared?: Map<unknown, readonly [Converter, unknown]>;
}

export type Converter = (input: unknown, binding: Binding) => unknown;

export type Place = readonly [convert: Converter, expected: string, allowed: number];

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
  binding.form?.noteTaken([...binding.path, step], convert);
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
  return fail(
    binding,
    step,
    given,
    allowed & MAY_BE_ABSENT ? typeMismatch(expected) : { code: "required", text: "is required" },
  );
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

/** A class's field that was not sent would be an own key, and so overwrite a stored value where the object is spread. */
export function withoutUnset(object: Record<string, unknown>): unknown {
  for (const key of Object.keys(object)) if (object[key] === undefined) Reflect.deleteProperty(object, key);
  return object;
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
  // The form has reported why its indexes make no list.
  if (binding.form?.indexed.has(input)) return [];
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

/** `rest` is the place in `places` that any number of elements share, as in `[string, ...number[]]`. */
export function toTuple(input: unknown, binding: Binding, places: readonly Place[], rest?: number): unknown {
  const list = listOf(input, binding);
  if (!list || (rest === undefined && list.length > places.length)) return REFUSED;
  const all = rest === undefined ? places : spreadRest(places, rest, list.length);
  return all.map((place, index) => take(binding, index, list[index], ...place)).slice(0, list.length);
}

export function toMap(input: unknown, binding: Binding, keys: Place, values: Place): unknown {
  const isIndexed = binding.form?.indexed.has(input);
  if (isIndexed) binding.form!.noteKeyed(binding.path, input);
  else if (!(input instanceof Map) && !isRecord(input)) return REFUSED;
  const entries = new Map<unknown, unknown>();
  // The keys of an object are texts, whatever they stand for.
  const keyBinding = input instanceof Map ? binding : { ...binding, fromText: true, form: undefined };
  for (const [key, value] of input instanceof Map ? input : Object.entries(input as object)) {
    const converted = take(keyBinding, { key }, key, ...keys);
    if (converted !== undefined) entries.set(converted, take(binding, { key }, value, ...values));
  }
  return entries;
}

/** `required` are the keys of a `Record` over literals. */
export function toRecord(
  input: unknown,
  binding: Binding,
  keys: Place,
  values: Place,
  required: readonly unknown[] = [],
): unknown {
  const entries = input instanceof Map ? REFUSED : toMap(input, binding, keys, values);
  if (!(entries instanceof Map)) return REFUSED;
  for (const key of required.filter((each) => !entries.has(each))) {
    const value = take(binding, { key }, undefined, ...values);
    if (value !== undefined) entries.set(key, value);
  }
  // Even as an own key it would set the prototype of whatever the record is later assigned to.
  entries.delete("__proto__");
  return Object.fromEntries(entries);
}

/** Gives an object the keys that its index signature allows beside its fields. Any other key names no field. */
export function addIndexed(
  object: Record<string, unknown>,
  input: unknown,
  binding: Binding,
  keys: Place,
  values: Place,
  named: readonly string[],
): void {
  const asText = { ...binding, fromText: true };
  for (const [key, value] of Object.entries(input as object)) {
    // What the object has already, such as a private field, a method or "constructor", is not the input's to set.
    if (named.includes(key) || key in object || keys[0](key, asText) === REFUSED) continue;
    const converted = take(binding, { key }, value, ...values);
    if (converted !== undefined) object[key] = converted;
  }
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
