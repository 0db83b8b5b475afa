// Converters of single values. What JSON cannot hold (dates, bigints, URLs) is always taken from text.
import { REFUSED, type Binding } from "./converters.js";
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
  const iso = /^(\d{4}-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d)?)?$/;
  const day = typeof input === "string" ? iso.exec(input)?.[1] : undefined;
  // `Date` would roll 30 February over into March.
  if (!day || !isDate(new Date(day)) || !new Date(day).toISOString().startsWith(day)) return REFUSED;
  const date = new Date(input as string);
  return isDate(date) ? date : REFUSED;
}

export function toUrl(input: unknown): unknown {
  if (input instanceof URL) return input;
  return typeof input === "string" && URL.canParse(input) ? new URL(input) : REFUSED;
}
