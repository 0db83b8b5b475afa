import { formatOf } from "../../../../runtime/i18n/message-format.js";
import { parsePattern } from "../../../../runtime/i18n/pattern.js";
import { namesAttributes } from "../../../../runtime/validation/attributes.js";
import type { Report } from "../../../diagnostics/diagnostic.js";
import { lineOf } from "../../resources/index.js";
import type { MessageFile } from "../read/message-files.js";

function parseDeeply(text: string): void {
  for (const slot of parsePattern(text).filter((part) => typeof part !== "string")) {
    // It throws for a malformed style.
    formatOf(slot);
    for (const choice of slot.type === "choice" ? slot.choices : [])
      if (choice.text.includes("{")) parseDeeply(choice.text);
  }
}

/** As in "It's {0}" or "l'article {0} n'existe pas": an apostrophe inside a word was never meant to open a quote. */
function hiddenArgument(text: string): string | undefined {
  for (const quote of text.replaceAll("''", "").matchAll(/(.?)'([^']*)('|$)/gu)) {
    const [, before, inside, closed] = quote;
    const argument = /\{\d+[,}]/.exec(inside!)?.[0];
    if (argument && (!closed || (/[\p{L}}]/u.test(before!) && !inside!.startsWith("{")))) return argument;
  }
  return undefined;
}

function faultOf(text: string): string | undefined {
  try {
    parseDeeply(text);
  } catch (error) {
    if (error instanceof SyntaxError) return error.message;
    throw error;
  }
  const hidden = hiddenArgument(text);
  return hidden && `an apostrophe quotes ${hidden.slice(0, -1)}}, which is then never filled in`;
}

/** A warning, since a message that is only ever asked for without arguments is not read as a pattern. */
export function checkPatterns({ path, messages }: MessageFile, report: Report): void {
  for (const { key, value, line } of messages) {
    const fault = namesAttributes(value) ? undefined : faultOf(value);
    if (fault) report("malformed-message", lineOf(path, line), `In the message "${key}", ${fault}.`);
  }
}
