// Placeholders as a tree, for the build. The run time's resolver reads the same syntax without making one.
import type { Placeholder, Template } from "../model.js";

/** How deep placeholders may nest, as at run time. */
export const MAX_DEPTH = 256;

/** For each `{` that is closed, where. One pass, so that many unclosed braces cost no more than other text. */
function closingBraces(text: string): Map<number, number> {
  const closing = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === "{") open.push(index);
    else if (open.length > 0) closing.set(open.pop()!, index);
  }
  return closing;
}

/** Splits a text as Spring 6.2 does, `\${` and `\:` included. Gives `undefined` where it nests too deep. */
export function parseTemplate(text: string): Template | undefined {
  if (!text.includes("${")) return [text];
  const closing = closingBraces(text);
  let at = 0;
  let tooDeep = false;

  const opensAt = (offset: number): boolean => text[offset] === "$" && closing.has(offset + 1);

  function parts(end: number, depth: number, isKey: boolean): Template {
    const result: (string | Placeholder)[] = [];
    let literal = "";
    while (at < end && !tooDeep && !(isKey && text[at] === ":")) {
      if (opensAt(at)) {
        if (literal) result.push(literal);
        literal = "";
        result.push(placeholder(depth + 1));
        continue;
      }
      if (text[at] === "\\" && (opensAt(at + 1) || (isKey && text[at + 1] === ":"))) at++;
      literal += text[at++];
    }
    return literal ? [...result, literal] : result;
  }

  function placeholder(depth: number): Placeholder {
    tooDeep ||= depth > MAX_DEPTH;
    const end = closing.get(at + 1)!;
    const inside = text.slice((at += 2), end);
    const key = parts(end, depth, true);
    const fallback = at++ < end ? parts(end, depth, false) : undefined;
    at = end + 1;
    return { key, fallback, inside, whole: fallback && !inside.includes("${") ? inside : undefined };
  }

  const template = parts(text.length, 0, false);
  return tooDeep ? undefined : template;
}
