import { MAX_DEPTH, parseTemplate, type Placeholder, type Template } from "./placeholders.js";
import { noteRead, throwIfAny, type Problem } from "./problems.js";
import { findFirst, type Found, type Source } from "./sources.js";

/** The most characters that placeholders may add up to. One value that is longer as it is written still passes. */
export const MAX_EXPANSION = 1_000_000;

/** A text without placeholders. */
export interface Resolved {
  readonly text: string;
  /** Its items, where it stands for a list in JSON or YAML. */
  readonly items?: readonly string[];
  /** For messages: the keys that it was made of, each with its source. */
  readonly origins: readonly string[];
  /** Some of it comes from a confidential source. */
  readonly confidential?: boolean;
}

/** Each method gives `undefined` once it has added to the problems. */
export interface Resolver {
  text(text: string): Resolved | undefined;
  value(found: Found): Resolved | undefined;
}

function originOf({ key, source }: Found): string {
  return `${key} (from ${source.name})`;
}

function asWritten(key: Template): string {
  return key.map((part) => (typeof part === "string" ? part : `\${${asWritten(part.key)}}`)).join("");
}

/** Goes on after a problem, to find them all. It resolves each key once, so its work is bounded by the sources' size. */
export function createResolver(sources: readonly Source[], problems: Problem[]): Resolver {
  const done = new Map<string, Resolved | undefined>();
  const open: string[] = [];
  /** The source of the value that is being resolved. */
  let current: Source | undefined;
  let depth = 0;

  function fail(code: Problem["code"], text: string, unset?: boolean): undefined {
    problems.push({ code, text, unset });
    return undefined;
  }

  function unbounded(): undefined {
    const limits = `${MAX_EXPANSION} characters or ${MAX_DEPTH} levels`;
    return fail("invalid-property", `${open[0] ?? "The text"} expands to more than ${limits}`);
  }

  function join(pieces: readonly (Resolved | undefined)[], separator: string): Resolved | undefined {
    if (!pieces.every((piece) => piece !== undefined)) return undefined;
    if (pieces.length === 1) return pieces[0];
    if (pieces.reduce((length, piece) => length + piece.text.length, 0) > MAX_EXPANSION) return unbounded();
    const origins = [...new Set(pieces.flatMap((piece) => piece.origins))].slice(0, 8);
    const confidential = pieces.some((piece) => piece.confidential);
    return { text: pieces.map((piece) => piece.text).join(separator), origins, confidential };
  }

  function template(parts: Template | undefined): Resolved | undefined {
    if (!parts || depth > MAX_DEPTH) return unbounded();
    depth++;
    const pieces = parts.map((part) => (typeof part === "string" ? { text: part, origins: [] } : placeholder(part)));
    depth--;
    return join(pieces, "");
  }

  function placeholder({ key: keyParts, fallback, whole }: Placeholder): Resolved | undefined {
    const key = template(keyParts);
    if (!key) return undefined;
    const found = (whole === undefined ? undefined : findFirst(sources, whole)) ?? findFirst(sources, key.text);
    if (found) return value(found);
    // A name that no source has may be a piece of a password.
    const name = current?.confidential ? undefined : key.confidential ? asWritten(keyParts) : key.text;
    if (fallback) {
      const resolved = template(fallback);
      return resolved && name
        ? { ...resolved, origins: [`${name} (from its default)`, ...resolved.origins] }
        : resolved;
    }
    const within = open.at(-1);
    const problem =
      name === undefined
        ? `${within} holds a placeholder whose key is not set (write \\\${ for a literal \${)`
        : `${name}${within ? `, named by ${within},` : ""} is not set`;
    return fail("missing-property", problem, !within);
  }

  function value(found: Found): Resolved | undefined {
    const origin = originOf(found);
    if (done.has(origin)) return done.get(origin);
    if (open.includes(origin)) {
      return fail("circular-placeholder", `${[...open.slice(open.indexOf(origin)), origin].join(" -> ")} is a loop`);
    }
    noteRead(found);
    open.push(origin);
    const outer = current;
    current = found.source;
    const written = found.value;
    const pieces = [written].flat().map(text);
    const joined = join(pieces, ",");
    current = outer;
    open.pop();
    const resolved = joined && {
      text: joined.text,
      items: typeof written === "string" ? joined.items : pieces.map((piece) => piece!.text),
      origins: [origin, ...joined.origins].slice(0, 8),
      confidential: found.source.confidential || joined.confidential,
    };
    done.set(origin, resolved);
    return resolved;
  }

  function text(written: string): Resolved | undefined {
    return template(parseTemplate(written));
  }

  return { text, value };
}

/** Resolves one text or value, and throws what is wrong with it. */
export function resolveOrThrow(sources: readonly Source[], subject: string | Found, heading: string): string {
  const problems: Problem[] = [];
  const resolver = createResolver(sources, problems);
  const resolved = typeof subject === "string" ? resolver.text(subject) : resolver.value(subject);
  throwIfAny(problems, heading);
  return resolved!.text;
}
