// TypeScript maps its output to the rewritten text. Users must be led to their own.
import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import type { RewrittenFile, SourceMap } from "../compilation.js";

const INLINE_MAP = /(\/\/# sourceMappingURL=data:application\/json;base64,)([\w+/=]+)(\s*)$/;

function compose(json: string, rewritten: RewrittenFile, userText: () => string): string {
  const emitted = JSON.parse(json) as SourceMap;
  const { names, mappings } = remapping([emitted, rewritten.map()] as SourceMapInput[], () => null, true);
  return JSON.stringify({ ...emitted, names, mappings, sourcesContent: emitted.sourcesContent && [userText()] });
}

/** The text to write for a JavaScript file or a map that was emitted from `rewritten`. */
export function mappedToUserText(path: string, text: string, rewritten: RewrittenFile, userText: () => string): string {
  if (path.endsWith(".map")) return compose(text, rewritten, userText);
  return text.replace(INLINE_MAP, (_comment, start: string, encoded: string, end: string) => {
    const composed = compose(Buffer.from(encoded, "base64").toString(), rewritten, userText);
    return start + Buffer.from(composed).toString("base64") + end;
  });
}
