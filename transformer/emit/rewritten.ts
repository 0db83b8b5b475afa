// Applies a file's edits to its text.
import MagicString from "magic-string";
import type { Edit, RewrittenFile, SourceMap } from "../compilation.js";

function applyEdits(text: string, edits: readonly Edit[]): MagicString {
  const result = new MagicString(text);
  for (const { kind, start, end, code } of edits) {
    if (kind === "replace") result.update(start, end, code);
    else if (kind === "remove") result.remove(start, end);
    else if (kind === "insert") result.appendLeft(start, code);
    else if (kind === "append") result.append(code);
  }
  // Last, since a removal drops what was added to its edges.
  for (const { start, end, code, destination } of edits) {
    if (destination)
      result.prependRight(start, code).appendLeft(end, destination.closing).move(start, end, destination.offset);
  }
  return result;
}

export function rewrittenFile(
  path: string,
  text: string,
  edits: readonly Edit[],
  dependsOnProgram: boolean,
): RewrittenFile {
  const result = applyEdits(text, edits);
  return {
    text: result.toString(),
    map: () => result.generateMap({ source: path, hires: "boundary", includeContent: true }) as SourceMap,
    dependsOnProgram,
    edits,
  };
}
