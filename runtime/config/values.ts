import type { Converter } from "./converters.js";
import { throwIfAny, type Problem } from "./problems.js";
import { itemsOf, type Resolve } from "./resolution.js";
import { createResolver, type Complain } from "./resolver.js";
import type { Source } from "./sources.js";

/** Makes a checked value, anew at each call so that no two beans share an array. `current` is the field's default. */
export type Maker = (current?: unknown) => unknown;

/** Checks one injection point against the sources. Gives `undefined` where nothing is set, or after a problem. */
export type Reader = (sources: readonly Source[], problems: Problem[]) => Maker | undefined;

/** Reads one text and converts it. `needs` ends each message, as in "Pool.size needs a number". */
export function scalar(resolve: Resolve, convert: Converter, needs: string, optional?: boolean): Reader {
  return (sources, problems) => {
    let failed: boolean | undefined;
    const complain: Complain = (code, text, unset) => {
      failed = true;
      if (!(optional && unset)) problems.push({ code, text: `${text}; ${needs}` });
      return "\0";
    };
    const resolver = createResolver(sources, complain);
    const text = resolve(resolver);
    if (!failed) {
      if (convert(text) !== undefined) return () => convert(text);
      // `PORT=` is how a shell script or a container's manifest leaves something unset.
      complain(
        "invalid-property",
        `${[...resolver.origins.keys()].join(", ") || "The text"} has a bad value`,
        !text.trim(),
      );
    }
    return undefined;
  };
}

/** As `scalar`, for a type that takes a list. */
export function list(resolve: Resolve, convert: Converter, needs: string, optional?: boolean): Reader {
  return (sources, problems) => {
    let items: readonly string[] | undefined;
    const withItems: Resolve = (resolver) => {
      const text = resolve(resolver);
      items = itemsOf(resolver, text);
      return text;
    };
    return scalar(withItems, (text) => convert(text, items), needs, optional)(sources, problems);
  };
}

/** Reads a text that the build has not parsed. Libraries that version 0.1 compiled call it. */
export function value(text: string, convert: Converter, type: string, label: string, optional = false): Reader {
  return list((resolver) => resolver.text(text), convert, `${label} needs ${type}`, optional);
}

const unset: Maker = () => undefined;

/** Sets a member, unless nothing is set for it: its default then stays, and its setter is not called. */
export function setMember(bean: Record<string, unknown>, name: string, make: Maker): void {
  if (make !== unset) bean[name] = make(bean[name]);
}

/**
 * Checks every point before any bean is built, and throws one error for all that is wrong. The points of beans that
 * left the output have no reader.
 */
export function checkValues(sources: readonly Source[], readers: readonly (Reader | undefined)[]): Maker[] {
  const problems: Problem[] = [];
  const makers = readers.map((read) => read?.(sources, problems) ?? unset);
  throwIfAny(
    problems,
    `The context cannot start with these properties (read from ${sources.map((source) => source.name).join(", ")}):`,
  );
  return makers;
}
