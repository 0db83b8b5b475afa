// Converters of single values. What JSON cannot hold (dates, bigints, URLs) is always taken from text.
import { toDate as parseDate } from "../config/converters.js";
import { REFUSED, type Binding } from "./converters.js";
import { markWholeDay } from "./days.js";
import { isDate } from "./predicates.js";

export function toAny(input: unknown): unknown {
  return input;
}

export function toInstance(input: unknown, type: abstract new () => unknown): unknown {
  return input instanceof type ? input : REFUSED;
}

export function toText(input: unknown): unknown {
  return typeof input === "string" ? input : REFUSED;
}

function textOf(input: unknown, binding: Binding): string {
  return binding.fromText && typeof input === "string" ? input.trim() : "";
}

export function toNumber(input: unknown, binding: Binding): unknown {
  if (typeof input === "number") return Number.isFinite(input) ? input : REFUSED;
  const text = textOf(input, binding);
  const value = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
  // A long id would be rounded to another id.
  return Number.isFinite(value) && (Number.isSafeInteger(value) || /[.e]/i.test(text)) ? value : REFUSED;
}

/** `toNumber`, where the build knows that the input is no text. */
export function toJsonNumber(input: unknown): unknown {
  return Number.isFinite(input) ? input : REFUSED;
}

export function toBigint(input: unknown): unknown {
  if (typeof input === "bigint") return input;
  // Parsing a bigint takes more than linear time, hence the bound.
  const fits = typeof input === "string" ? /^[+-]?\d{1,1000}$/.test(input.trim()) : Number.isSafeInteger(input);
  return fits ? BigInt(input as string) : REFUSED;
}

export function toBoolean(input: unknown, binding: Binding): unknown {
  if (typeof input === "boolean") return input;
  const text = textOf(input, binding);
  return /^(?:true|on|yes|1)$/i.test(text) ? true : /^(?:false|off|no|0)$/i.test(text) ? false : REFUSED;
}

export function toLiteral(input: unknown, binding: Binding, values: readonly unknown[]): unknown {
  if (values.includes(input)) return input;
  const text = textOf(input, binding);
  return (text ? values.find((value) => String(value) === text) : undefined) ?? REFUSED;
}

export function toDate(input: unknown): unknown {
  if (isDate(input)) return input;
  const date = typeof input === "string" ? parseDate(input) : undefined;
  if (date && !(input as string).includes(":")) markWholeDay(date);
  return date ?? REFUSED;
}

export function toUrl(input: unknown): unknown {
  if (input instanceof URL) return input;
  return typeof input === "string" && URL.canParse(input) ? new URL(input) : REFUSED;
}

/** A form may send a hidden `false` beside a checkbox, so that it says something when the box is not ticked. */
export function checkbox(input: unknown, binding: Binding): unknown {
  const values = binding.fromText && Array.isArray(input) ? input.map((each) => toBoolean(each, binding)) : [];
  return values.length > 0 && !values.includes(REFUSED) ? values.includes(true) : input;
}

/** A query's `ids=1,2,3`, for a list whose items cannot hold a comma. */
export function commaSeparated(input: unknown, binding: Binding): unknown {
  if (!binding.fromText || input === "" || binding.form?.indexed.has(input)) return input;
  const split = (each: unknown): unknown[] => (typeof each === "string" ? each.split(",") : [each]);
  return Array.isArray(input) ? input.flatMap(split) : typeof input === "string" ? split(input) : input;
}
