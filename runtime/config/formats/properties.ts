import { MalformedText } from "../../text/malformed.js";

const CONTROLS: Record<string, string> = { t: "\t", n: "\n", r: "\r", f: "\f" };

export interface PropertyLine {
  readonly key: string;
  readonly value: string;
  /** Where the entry starts, from 1. */
  readonly line: number;
}

function continues(line: string): boolean {
  let end = line.length;
  while (line[end - 1] === "\\") end--;
  return (line.length - end) % 2 === 1;
}

function unescape(text: string, line: number): string {
  return text.replace(/\\(u[\da-fA-F]{4}|[^])/g, (_, escape: string) => {
    if (escape === "u") {
      throw new MalformedText("\\u is not followed by four hexadecimal digits. Write a backslash as \\\\.", line);
    }
    return escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (CONTROLS[escape] ?? escape);
  });
}

function split(entry: string, line: number): PropertyLine {
  let keyEnd = 0;
  while (keyEnd < entry.length && !"=: \t\f".includes(entry[keyEnd]!)) keyEnd += entry[keyEnd] === "\\" ? 2 : 1;
  const value = entry.slice(keyEnd).replace(/^[ \t\f]*[=:]?[ \t\f]*/, "");
  return { key: unescape(entry.slice(0, keyEnd), line), value: unescape(value, line), line };
}

/** Every entry in written order, repeated keys too. `onComment` is told of each comment and blank line. */
export function propertyLines(text: string, onComment?: (line: number) => void): PropertyLine[] {
  const entries: PropertyLine[] = [];
  let entry = "";
  let firstLine = 0;
  text.split(/\r\n?|\n/).forEach((indented, index, lines) => {
    const line = indented.replace(/^[ \t\f]+/, "");
    if (entry === "") {
      if (/^([#!]|$)/.test(line)) return onComment?.(index + 1);
      firstLine = index + 1;
    }
    const open = continues(line);
    entry += open ? line.slice(0, -1) : line;
    if (open && index < lines.length - 1) return;
    entries.push(split(entry, firstLine));
    entry = "";
  });
  return entries;
}

/**
 * Reads the text of a `.properties` file as `java.util.Properties` does. Of a repeated key, the last value counts.
 * A malformed `\uXXXX` throws code "malformed-file".
 */
export function parseProperties(text: string): Map<string, string> {
  return new Map(propertyLines(text).map(({ key, value }) => [key, value]));
}
