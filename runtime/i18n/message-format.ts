import { HairspringError } from "../core/error.js";
import { cached } from "./cache.js";
import { formatMoment } from "./date-format.js";
import { formatNumber } from "./number-format.js";
import { parsePattern, type Pattern, type Slot } from "./pattern.js";

const patterns = new Map<string, Pattern>();

function fillSlot({ index, format, choices }: Slot, args: readonly unknown[], locale: string): string {
  if (index >= args.length) return `{${index}}`;
  const value = args[index];
  if (value === null || value === undefined) return String(value);
  if (!format) {
    if (typeof value === "number" || typeof value === "bigint") return formatNumber(value, locale);
    return value instanceof Date ? formatMoment(value, locale) : String(value);
  }
  try {
    const text = format(value, locale);
    // A choice's text comes from the pattern, so no argument is ever read as one.
    return choices && text.includes("{") ? fill(text, args, locale) : text;
  } catch (error) {
    throw error instanceof TypeError ? new SyntaxError(`argument ${index} is not ${error.message}`) : error;
  }
}

function fill(pattern: string, args: readonly unknown[], locale: string): string {
  let text = "";
  for (const part of cached(patterns, pattern, () => parsePattern(pattern))) {
    text += typeof part === "string" ? part : fillSlot(part, args, locale);
  }
  return text;
}

/** Fills a pattern as java.text.MessageFormat does. `subject` names it in an error. */
export function formatPattern(pattern: string, args: readonly unknown[], locale: string, subject: string): string {
  try {
    return fill(pattern, args, locale);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new HairspringError("message-format", `${subject} cannot be formatted for ${locale}: ${error.message}.`);
  }
}
