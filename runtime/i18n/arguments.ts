// An argument that has no format of its own. This is all the formatting that most programs need.
import { HairspringError } from "../core/error.js";
import { cached } from "./cache.js";

const formats = new Map<string, Intl.NumberFormat>();
const moments = new Map<string, Intl.DateTimeFormat>();

export function formatNumber(value: number | bigint, locale: string): string {
  return cached(formats, locale, () => new Intl.NumberFormat(locale, { roundingMode: "halfEven" })).format(value);
}

export function plainArgument(args: readonly unknown[], index: number, locale: string): string {
  const value = args[index];
  if (index >= args.length) return `{${index}}`;
  if (typeof value === "number" || typeof value === "bigint") return formatNumber(value, locale);
  if (!(value instanceof Date) || isNaN(+value)) return String(value);
  return cached(
    moments,
    locale,
    () => new Intl.DateTimeFormat(locale, { dateStyle: "short", timeStyle: "short" }),
  ).format(value);
}

/** Whether a text needs no parser: it has no quote, and no brace but in slots such as `{0}`. */
export function isPlain(text: string): boolean {
  return !/'|\{(?!\d+\})/.test(text);
}

/** Stands in for the parser where the build saw no text that needs one. */
export function fillPlain(text: string, args: readonly unknown[], locale: string, code: string): string {
  if (!isPlain(text)) throw new HairspringError("not-compiled", `The build saw no default like that of "${code}".`);
  return text.replace(/\{(\d+)\}/g, (_, index: string) => plainArgument(args, +index, locale));
}
