// Comments that silence a named warning at one place: `// hairspring-ignore unbuilt-class: the reason`.
import { locatorOf, type Location } from "../model/location.js";

export const IGNORE_WORD = "hairspring-ignore";

/** In the comment forms of TypeScript, XML, YAML and property files. */
const COMMENT = new RegExp(
  `(?://|/\\*+|<!--|#|!)[ \\t]*${IGNORE_WORD}(?![\\w-])((?:[ \\t,]+[a-z]+(?:-[a-z]+)*)*)`,
  "g",
);
const COMMENT_LINE = /^\s*(\/\/|\/?\*|<!--|# )/;

export interface Ignore {
  readonly names: readonly string[];
  readonly location: Location;
  /** The last line that it covers. */
  readonly lastLine: number;
}

/**
 * After code, a comment covers its own line. Alone on a line, it covers what follows, past further comments and past the
 * lines that hold only `decorators`.
 */
export function ignoresIn(file: string, text: string, decorators: readonly Location[]): Ignore[] {
  if (!text.includes(IGNORE_WORD)) return [];
  const locate = locatorOf(file, text);
  const lines = text.split(/\r\n?|\n/);
  const isPassed = (line: number): boolean =>
    COMMENT_LINE.test(lines[line - 1] ?? "") ||
    decorators.some(({ line: first, end }) => {
      const last = locate(end);
      return (
        first <= line &&
        (line < last.line || (line === last.line && lines[line - 1]!.slice(last.column - 1).trim() === ""))
      );
    });
  return [...text.matchAll(COMMENT)].map((comment) => {
    const location = locate(comment.index, comment.index + comment[0].length);
    let lastLine = location.line;
    if (lines[lastLine - 1]!.slice(0, location.column - 1).trim() === "")
      do lastLine++;
      while (isPassed(lastLine));
    return { names: comment[1]!.match(/[a-z-]+/g) ?? [], location, lastLine };
  });
}

export function silences({ names, location, lastLine }: Ignore, name: string, { line }: Location): boolean {
  return names.includes(name) && location.line <= line && line <= lastLine;
}
