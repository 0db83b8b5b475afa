import type { Converter } from "./converters.js";
import { stands, throwIfAny, type Problem } from "./problems.js";
import { createResolver, type Resolved, type Resolver } from "./resolver.js";
import type { Source } from "./sources.js";

/** Makes a checked value, anew at each call so that no two beans share an array. `current` is the field's default. */
export type Maker = (current?: unknown) => unknown;

/** Checks one injection point against the sources. Gives `undefined` where nothing is set, or after a problem. */
export type Reader = (sources: readonly Source[], problems: Problem[]) => Maker | undefined;

/** What a text must become, and for messages, the type as written and the place that asks. */
export interface Target {
  readonly convert: Converter;
  readonly type: string;
  readonly label: string;
  readonly optional: boolean;
}

export function readAs(
  { convert, type, label, optional }: Target,
  resolve: (resolver: Resolver) => Resolved | undefined,
  sources: readonly Source[],
  problems: Problem[],
): Maker | undefined {
  const own: Problem[] = [];
  const resolved = resolve(createResolver(sources, own));
  if (resolved) {
    const make = (): unknown => convert(resolved.text, resolved.items);
    if (make() !== undefined) return make;
    // `PORT=` is how a shell script or a container's manifest leaves something unset.
    if (optional && resolved.text.trim() === "") return undefined;
    own.push({ code: "invalid-property", text: `${resolved.origins.join(", ") || "The text"} has a bad value` });
  }
  for (const { code, text, unset } of own) {
    if (!(optional && unset)) problems.push({ code, text: `${text}; ${label} needs ${type}` });
  }
  return undefined;
}

/** Reads a text with placeholders, as `@Value` gives it. */
export function value(text: string, convert: Converter, type: string, label: string, optional = false): Reader {
  return (sources, problems) =>
    readAs({ convert, type, label, optional }, (resolver) => resolver.text(text), sources, problems);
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
export function readValues(sources: readonly Source[], readers: readonly (Reader | undefined)[]): Maker[] {
  const problems: Problem[] = [];
  const makers = readers.map((read) => read?.(sources, problems) ?? unset);
  const searched = sources.map((source) => source.name).join(", ");
  throwIfAny(problems.filter(stands), `The context cannot start with these properties (read from ${searched}):`);
  return makers;
}
