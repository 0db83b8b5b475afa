// Text that arrives at start may hold placeholders, so every program that reads a property ships this file.
// What only some programs need is added from outside it.
import type { ProblemCode } from "./problems.js";
import { findFirst, type Found, type PropertyValue, type Source } from "./sources.js";

/** The values that are being resolved, the outermost first, each as "key (from source)". */
type Trail = readonly string[];

/** Replaces placeholders. It goes on after a problem, to find them all; what it gives then means nothing. */
export interface Resolver {
  /**
   * One placeholder. `variables` spell its key in the environment. `whole` is all between its braces, since a
   * property may have a colon in its name.
   */
  key(key: string, variables?: readonly string[], fallback?: () => string, whole?: string): string;
  /** A text that the build has not parsed. It is split as Spring 6.2 does, `\${` and `\:` included. */
  text(text: string): string;
  value(found: Found): string;
  /** What each value that was used came to, by its key and source. */
  readonly origins: ReadonlyMap<string, PropertyValue>;
}

/**
 * With `unset`, the key that was asked for is not set, rather than one that a value names. What it gives stands in for
 * the placeholder that failed.
 */
export type Complain = (code: ProblemCode, text: string, unset?: boolean) => "\0";

export function createResolver(sources: readonly Source[], complain: Complain): Resolver {
  /** How deep placeholders may nest, and how long a chain of them may be. */
  const maxDepth = 256;
  /** The most characters that may come from using values again. First uses are bounded by the size of the sources. */
  const maxRepeated = 1_000_000;
  const origins = new Map<string, PropertyValue>();
  let depth = 0;
  let repeated = 0;

  const value = ({ source, key, value }: Found, trail: Trail = []): string => {
    const origin = `${key} (from ${source.name})`;
    const inner = (item: string): string => text(item, [...trail, origin], source.confidential);
    if (trail.includes(origin)) return complain("circular-placeholder", `${[...trail, origin].join(" -> ")} is a loop`);
    source.read?.add(key);
    if (origins.has(origin)) repeated += `${origins.get(origin)}`.length;
    else origins.set(origin, typeof value === "string" ? inner(value) : value.map(inner));
    return `${origins.get(origin)}`;
  };

  const key = (
    name: string,
    variables?: readonly string[],
    fallback?: () => string,
    whole?: string,
    trail: Trail = [],
    secret?: boolean,
  ): string => {
    const found = (whole && findFirst(sources, whole)) || findFirst(sources, name, variables);
    if (found) return value(found, trail);
    if (fallback) return fallback();
    // A name that no source has may be a piece of a password, and so may what a nested placeholder came to.
    return complain(
      // A key with a failed placeholder in it must not decide the error's code.
      name.includes("\0") ? "invalid-property" : "missing-property",
      `${secret ? "a placeholder" : whole || name}${trail[0] ? ` in ${trail.at(-1)}` : ""} is not set`,
      !trail[0],
    );
  };

  const text = (written: string, trail: Trail = [], secret?: boolean): string => {
    /** For each `${` that is closed, where. One pass, so that unclosed braces cost no more than other text. */
    const closing: (number | undefined)[] = [];
    const braces: number[] = [];
    let at = written.length;
    for (; at; at--) {
      if (written[at] === "}") braces.push(at);
      if (written[at] === "{" && written[at - 1] === "$") closing[at - 1] = braces.at(-1);
      if (written[at] === "{") braces.pop();
    }

    const upTo = (end: number, stop = ""): string => {
      let result = "";
      while (at < end && written[at] !== stop) {
        const close = closing[at];
        if (close) {
          const whole = written.slice((at += 2), close);
          result +=
            ++depth > maxDepth || repeated > maxRepeated
              ? complain("invalid-property", "The text expands too far")
              : key(upTo(close, ":"), undefined, at++ < close ? () => upTo(close) : undefined, whole, trail, secret);
          depth--;
          at = close + 1;
        } else {
          if (written[at] === "\\" && (closing[at + 1] || written[at + 1] === stop)) at++;
          result += written[at++];
        }
      }
      return result;
    };
    return upTo(written.length);
  };

  return { key, text, value, origins };
}
