// How `@ConfigurationProperties` finds keys: `pool-size`, `poolSize` and `pool_size` are one name.
import { findIn, kebabCase, variableName, type Found, type Source } from "./sources.js";

/** A key that lies under a prefix, with the names that follow the prefix. */
export interface KeyBelow {
  readonly key: string;
  readonly rest: readonly string[];
}

function namesOf(key: string): string[] {
  return key.split(/[.[\]]+/).filter((name) => name !== "");
}

export function canonical(key: string): string {
  return key.replace(/[-_]/g, "").toLowerCase();
}

const indexes = new WeakMap<Source, Map<string, string>>();

export function findRelaxed(source: Source, key: string): Found | undefined {
  const found = findIn(source, kebabCase(key)) ?? findIn(source, key);
  if (found || source.variables) return found;
  let index = indexes.get(source);
  if (!index) indexes.set(source, (index = new Map(Array.from(source.keys(), (each) => [canonical(each), each]))));
  const spelling = index.get(canonical(key));
  return spelling === undefined ? undefined : findIn(source, spelling);
}

export function keysBelow(source: Source, prefix: string): KeyBelow[] {
  const wanted = namesOf(canonical(prefix));
  const starts = source.variables ? [kebabCase(prefix), prefix].map((each) => `${variableName(each)}_`) : [];
  return [...source.keys()].flatMap((key) => {
    const start = starts.find((each) => key.startsWith(each));
    if (start) return { key, rest: key.slice(start.length).toLowerCase().split("_") };
    const names = namesOf(key);
    const below = names.length > wanted.length && wanted.every((name, index) => name === canonical(names[index]!));
    return below ? { key, rest: names.slice(wanted.length) } : [];
  });
}
