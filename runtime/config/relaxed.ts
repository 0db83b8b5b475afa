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

export function isIndex(name: string): boolean {
  return /^\d+$/.test(name);
}

const trees = new WeakMap<Source, Map<string, KeyBelow[]>>();

/** Every key under each of its prefixes, since each field of each item of a list asks. */
function treeOf(source: Source): Map<string, KeyBelow[]> {
  let tree = trees.get(source);
  if (tree) return tree;
  trees.set(source, (tree = new Map<string, KeyBelow[]>()));
  for (const key of source.keys()) {
    const names = namesOf(key);
    for (let length = 0; length < names.length; length++) {
      const prefix = canonical(names.slice(0, length).join("."));
      if (!tree.has(prefix)) tree.set(prefix, []);
      tree.get(prefix)!.push({ key, rest: names.slice(length) });
    }
  }
  return tree;
}

export function keysBelow(source: Source, prefix: string): readonly KeyBelow[] {
  const wanted = namesOf(prefix).map(canonical);
  if (!source.variables) return treeOf(source).get(wanted.join(".")) ?? [];
  const starts = [kebabCase(prefix), prefix].map((each) => `${variableName(each)}_`);
  return [...source.keys()].flatMap((key) => {
    const start = starts.find((each) => key.startsWith(each));
    if (start) return { key, rest: key.slice(start.length).toLowerCase().split("_") };
    const names = namesOf(key);
    const below = names.length > wanted.length && wanted.every((name, index) => name === canonical(names[index]!));
    return below ? { key, rest: names.slice(wanted.length) } : [];
  });
}

/** Whether a variable's name, from some point on, spells a map's key; with `orBelow`, or something inside its entry. */
export function spells(rest: string, name: string, orBelow: boolean): boolean {
  const written = `${variableName(rest)}_`;
  const spellings = [name, kebabCase(name)].map((each) => `${variableName(each)}_`);
  return spellings.some((each) => (orBelow ? written.startsWith(each) : written === each));
}
