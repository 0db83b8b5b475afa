// The syntax of the `dotenv` package, which the tests compare with. That package needs Node's `require`, so it
// loads neither in a browser nor in an ESM bundle, and it passes over a malformed line without a word.
import { MalformedText, lineAt } from "../../text/malformed.js";

const BLANK = /\s+|#.*/y;
const KEY = /(?:export[ \t]+)?([\w.-]+)(?:[ \t]*=|:(?=\s))[^\S\n]*/y;
const BARE = /[^#\n]*/y;
const LINE_END = /[^\S\n]*(?=#|\n|$)/y;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The quote that closes the one at `open`: the last that ends a line, up to the first without a backslash. */
function closingQuote(text: string, open: number): number | undefined {
  let closing: number | undefined;
  for (let at = open; (at = text.indexOf(text[open]!, at + 1)) >= 0;) {
    if (matchAt(LINE_END, text, at + 1)) closing = at;
    if (text[at - 1] !== "\\") break;
  }
  return closing;
}

export function parseEnv(written: string): Map<string, string> {
  const text = written.replace(/\r\n?/g, "\n");
  const entries = new Map<string, string>();
  for (let at = 0; at < text.length;) {
    if (matchAt(BLANK, text, at)) {
      at = BLANK.lastIndex;
      continue;
    }
    const key = matchAt(KEY, text, at)?.[1];
    if (key === undefined) {
      throw new MalformedText("Expected KEY=value, with a key of ASCII letters, digits, _, . and -.", lineAt(text, at));
    }
    at = KEY.lastIndex;
    const quote = /["'`]/.test(text[at] ?? "") ? text[at]! : "";
    const closing = quote ? closingQuote(text, at) : undefined;
    const raw = closing ? text.slice(at, closing + 1) : matchAt(BARE, text, at)![0];
    let value = raw.trim();
    if (quote && !value.includes(quote, 1)) throw new MalformedText("A quote is never closed.", lineAt(text, at));
    if (quote && value.endsWith(quote)) value = value.slice(1, -1);
    entries.set(key, quote === '"' ? value.replaceAll("\\n", "\n").replaceAll("\\r", "\r") : value);
    at += raw.length;
  }
  return entries;
}
