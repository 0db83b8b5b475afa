// In a `.env` file, `${NAME:-default}` is the shell's: the default stands in where NAME is unset or empty.
import { tryResolving } from "./resolution.js";
import { findFirst, type Source } from "./sources.js";

const OPENING = /(?<!\\)\$\{([\w.-]+):-/g;

export function hasShellDefault(text: string): boolean {
  return text.search(OPENING) >= 0;
}

/** The source, with such placeholders rewritten to ordinary ones as it is read. `known` are the context's sources. */
export function withShellDefaults(written: Source): (known: readonly Source[]) => Source {
  return (known) => {
    const rewritten = new Map<string, string>();

    /** Set, and yet to be taken for unset: it is empty, or it is the very line, as in `PORT=${PORT:-3000}`. */
    function isVoid(name: string, within: string): boolean {
      const found = findFirst(known, name);
      if (!found) return false;
      if (found.source.name === written.name && found.key === within) return true;
      return tryResolving(known, (resolver) => resolver.value(found))?.text === "";
    }

    function get(key: string): string | undefined {
      const text = written.get(key) as string | undefined;
      if (text === undefined) return undefined;
      // A source that is added later may change the answer.
      const question = `${known.length} ${key}`;
      if (!rewritten.has(question)) {
        // Until it is settled, a value that refers to itself finds it as it is written.
        rewritten.set(question, text);
        const end = text.lastIndexOf("}");
        // No property has the empty key, so `${:default}` is always its default.
        const rewrite = (opening: string, name: string, at: number): string =>
          at > end ? opening : `\${${isVoid(name, key) ? "" : name}:`;
        rewritten.set(question, text.replace(OPENING, rewrite));
      }
      return rewritten.get(question);
    }

    return { ...written, get };
  };
}
