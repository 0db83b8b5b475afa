// `JSON.parse` would round long numbers, and its errors quote the text and often have no position.
import { MalformedText, lineAt } from "../../text/malformed.js";
import type { PropertyValue } from "../sources.js";
import { MAX_NESTING, flatten, type Tree } from "./tree.js";

const SPACE = /[ \t\r\n]*/y;
const WORD = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

export function parseJson(text: string): Map<string, PropertyValue> {
  let at = 0;

  function fail(expected: string): never {
    throw new MalformedText(`Expected ${expected}.`, lineAt(text, at));
  }

  function peek(): string | undefined {
    SPACE.lastIndex = at;
    SPACE.test(text);
    return text[(at = SPACE.lastIndex)];
  }

  function take(character: string): boolean {
    const found = peek() === character;
    if (found) at++;
    return found;
  }

  function string(): string {
    if (peek() !== '"') fail("a key in double quotes");
    let end = at + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
    try {
      const value = JSON.parse(text.slice(at, end + 1)) as string;
      at = end + 1;
      return value;
    } catch {
      return fail("a string that is closed on its line, with each backslash doubled");
    }
  }

  function items<T>(closing: string, item: () => T): T[] {
    const all: T[] = [];
    if (take(closing)) return all;
    do all.push(item());
    while (take(","));
    return take(closing) ? all : fail(`a comma or ${closing}`);
  }

  function value(depth: number): Tree {
    if (depth > MAX_NESTING) fail(`at most ${MAX_NESTING} levels of nesting`);
    if (take("[")) return items("]", () => value(depth + 1));
    if (take("{"))
      return new Map(items("}", () => [string(), take(":") ? value(depth + 1) : fail("a colon")] as const));
    if (peek() === '"') return string();
    WORD.lastIndex = at;
    const word = WORD.exec(text)?.[0] ?? fail("a value");
    at += word.length;
    return word === "null" ? null : word;
  }

  const document = peek() === undefined ? null : value(0);
  if (peek() !== undefined) fail("the end of the file");
  return flatten([document])[0]!;
}
