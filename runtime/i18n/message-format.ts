// Patterns that arrive at run time, filled as java.text.MessageFormat does.
import { cached } from "./cache.js";
import { dateKeyword, datePattern, dateStyle } from "./date-format.js";
import { choice, forMessage, sequence, type Filler, type Format, type Part } from "./fillers.js";
import { asCurrency, asInteger, asNumber, asPercent, decimalPattern } from "./number-format.js";
import { parsePattern, type Slot } from "./pattern.js";

const fillers = new Map<string, Filler>();

export function formatOf(slot: Slot): Format | undefined {
  if (slot.type === "choice") {
    return choice(
      ...slot.choices.map(
        ({ limit, above, text }) => [limit, above, text.includes("{") ? lazily(text) : text] as const,
      ),
    );
  }
  const { type, style } = slot;
  if (type === "") return undefined;
  if (type !== "number") return dateKeyword(style) ? dateStyle(type, dateKeyword(style)!) : datePattern(style);
  const keyword = style.trim().toLowerCase();
  if (keyword === "" || keyword === "integer") return keyword ? asInteger : asNumber;
  return keyword === "percent" ? asPercent : keyword === "currency" ? asCurrency : decimalPattern(style);
}

function lazily(pattern: string): Filler {
  const parts = (): Part[] =>
    parsePattern(pattern).map((part) => (typeof part === "string" ? part : [part.index, formatOf(part)]));
  return (args, locale) => cached(fillers, pattern, () => sequence(...parts()))(args, locale);
}

export function formatPattern(pattern: string, args: readonly unknown[], locale: string, code: string): string {
  return forMessage(code, lazily(pattern))(args, locale);
}
