// Parses embedded messages, so that the output needs no parser and only the formats that they use.
import { isPlain } from "../../../../runtime/i18n/arguments.js";
import { dateKeyword } from "../../../../runtime/i18n/date-format.js";
import { formatOf } from "../../../../runtime/i18n/message-format.js";
import { parsePattern, type Slot } from "../../../../runtime/i18n/pattern.js";
import type { Expression } from "../../../model/beans.js";
import { arrayOf, callOf, literal, newGlobal, wiringHelper } from "../../../model/expressions.js";
import type { MessageFile } from "../read/message-files.js";

const NUMBER_FORMATS = new Map([
  ["", "asNumber"],
  ["integer", "asInteger"],
  ["percent", "asPercent"],
  ["currency", "asCurrency"],
]);

export function i18nHelper(name: string, ...given: Expression[]): Expression {
  return callOf(wiringHelper(name, "i18n"), ...given);
}

function formatExpression(slot: Slot): Expression[] {
  if (slot.type === "choice") {
    const choices = slot.choices.map(({ limit, above, text }) =>
      arrayOf([literal(limit), literal(above), text.includes("{") ? fillerOf(text) : literal(text)]),
    );
    return [i18nHelper("choice", ...choices)];
  }
  const { type, style } = slot;
  // It throws for a malformed style.
  if (type === "" || !formatOf(slot)) return [];
  if (type === "number") {
    const known = NUMBER_FORMATS.get(style.trim().toLowerCase());
    return [known ? wiringHelper(known, "i18n") : i18nHelper("decimalPattern", literal(style))];
  }
  const keyword = dateKeyword(style);
  return [
    keyword ? i18nHelper("dateStyle", literal(type), literal(keyword)) : i18nHelper("datePattern", literal(style)),
  ];
}

function fillerOf(text: string): Expression {
  try {
    const parts = parsePattern(text).filter((part) => part !== "");
    return i18nHelper(
      "sequence",
      ...parts.map((part) =>
        typeof part === "string" ? literal(part) : arrayOf([literal(part.index), ...formatExpression(part)]),
      ),
    );
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return i18nHelper("malformed", literal(error.message));
  }
}

/** A message without arguments is returned as it is written, so its text is always kept. A plain one needs no more. */
export function messagesOf({ messages }: MessageFile): Expression {
  const entries = messages.map(({ key, value }) => {
    const message = isPlain(value)
      ? literal(value)
      : arrayOf([literal(value), i18nHelper("forMessage", literal(key), fillerOf(value))]);
    return arrayOf([literal(key), message]);
  });
  return newGlobal("Map", arrayOf(entries));
}
