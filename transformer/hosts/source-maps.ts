// TypeScript maps its output to the rewritten text. Users must be led to their own.
import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import type { RewrittenFile, SourceMap } from "../compilation.js";

const INLINE_MAP = /(\/\/# sourceMappingURL=data:application\/json;base64,)([\w+/=]+)(\s*)$/;

function compose(json: string, rewritten: RewrittenFile, userText: () => string): string {
  const emitted = JSON.parse(json) as SourceMap;
  const { names, mappings } = remapping([emitted, rewritten.map()] as SourceMapInput[], () => null, true);
  return JSON.stringify({ ...emitted, names, mappings, sourcesContent: emitted.sourcesContent && [userText()] });
}

/** `text` is that of a map, or of a file that may hold one. */
function withMapChanged(path: string, text: string, change: (json: string) => string): string {
  if (path.endsWith(".map")) return change(text);
  return text.replace(INLINE_MAP, (_comment, start: string, encoded: string, end: string) => {
    return start + Buffer.from(change(Buffer.from(encoded, "base64").toString())).toString("base64") + end;
  });
}

/** The text to write for a JavaScript file or a map that was emitted from `rewritten`. */
export function mappedToUserText(path: string, text: string, rewritten: RewrittenFile, userText: () => string): string {
  return withMapChanged(path, text, (json) => compose(json, rewritten, userText));
}

/** For an output that is written elsewhere than TypeScript meant: `source` is the way from there to its source. */
export function withSourceAt(path: string, text: string, source: string): string {
  return withMapChanged(path, text, (json) =>
    JSON.stringify({ ...(JSON.parse(json) as SourceMap), sourceRoot: "", sources: [source] }),
  );
}
