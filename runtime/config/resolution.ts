// Resolving outside an injection point: for `Environment`, for locations, and in the build.
import { throwIfAny, type Problem } from "./problems.js";
import { createResolver, type Resolver } from "./resolver.js";
import type { Source } from "./sources.js";

/** Gives a text with its placeholders replaced. The build emits one for each `@Value`. */
export type Resolve = (resolver: Resolver) => string;

export interface Resolved {
  readonly text: string;
  /** Its items, where it stands for a list in JSON or YAML. */
  readonly items: readonly string[] | undefined;
}

/** The items of the list that a resolved text stands for, which keep the commas inside them. */
export function itemsOf({ origins }: Resolver, text: string): readonly string[] | undefined {
  return [...origins.values()].findLast(
    (value): value is readonly string[] => typeof value !== "string" && value.join() === text,
  );
}

/** Gives `undefined` once it has added to the problems, which must start empty. */
export function tryResolving(
  sources: readonly Source[],
  resolve: Resolve,
  problems: Problem[] = [],
): Resolved | undefined {
  const resolver = createResolver(sources, (code, text) => (problems.push({ code, text }), "\0"));
  const text = resolve(resolver);
  return problems.length > 0 ? undefined : { text, items: itemsOf(resolver, text) };
}

export function resolveOrThrow(sources: readonly Source[], resolve: Resolve, heading: string): string {
  const problems: Problem[] = [];
  const resolved = tryResolving(sources, resolve, problems);
  throwIfAny(problems, heading);
  return resolved!.text;
}
