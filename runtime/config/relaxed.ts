// How `@ConfigurationProperties` finds keys: `pool-size`, `poolSize` and `pool_size` are one name.
import { findIn, kebabCase, keysOf, variableName, type Found, type Source } from "./sources.js";

/** A key that lies under a prefix, with the names that follow the prefix. */
export interface KeyBelow {
  readonly key: string;
  readonly rest: readonly string[];
}

/** Ends the key that stands for an empty mapping, as in `spare: {}`. It has no value, but names an entry of a map. */
export const EMPTY_MAPPING = ".[]";

/** What stands in brackets is one name, whatever it holds. */
function namesOf(key: string): string[] {
  return (key.match(/\[[^\]]+\]|[^.[\]]+/g) ?? []).map((name) => (name[0] === "[" ? name.slice(1, -1) : name));
}

export function canonical(key: string): string {
  return key.replace(/[-_]/g, "").toLowerCase();
}

function pathOf(key: string): string {
  return canonical(namesOf(key).join("."));
}

/** Adds to the list that a map holds under a key. */
export function addTo<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** Each field of each entry asks, so no question may go through all the keys. */
interface Index {
  /** Each key as it is written, by its path. */
  readonly written: Map<string, string>;
  /** Each key under the path of each of its prefixes; a variable also under each start of its name, such as `DB_`. */
  readonly below: Map<string, KeyBelow[]>;
}

const indexes = new WeakMap<Source, Index>();

function indexOf(source: Source): Index {
  let index = indexes.get(source);
  if (index) return index;
  indexes.set(source, (index = { written: new Map(), below: new Map() }));
  for (const key of keysOf(source)) {
    const names = namesOf(key);
    let path = "";
    for (const [length, name] of names.entries()) {
      addTo(index.below, path, { key, rest: names.slice(length) });
      path += (length > 0 ? "." : "") + canonical(name);
    }
    if (!key.endsWith(EMPTY_MAPPING)) index.written.set(path, key);
    for (const { index: at } of source.variables ? key.matchAll(/_/g) : []) {
      const [start, rest] = [key.slice(0, at + 1), key.slice(at + 1)];
      addTo(index.below, start, { key, rest: rest.toLowerCase().split("_") });
    }
  }
  return index;
}

export function findRelaxed(source: Source, key: string): Found | undefined {
  const found = findIn(source, kebabCase(key)) ?? findIn(source, key);
  if (found || source.variables) return found;
  const spelling = indexOf(source).written.get(pathOf(key));
  return spelling === undefined ? undefined : findIn(source, spelling);
}

export function isIndex(name: string): boolean {
  return /^\d+$/.test(name);
}

/** How a variable may spell a name. */
export function spellingsOf(name: string): string[] {
  return [...new Set([kebabCase(name), name].map(variableName))];
}

export function keysBelow(source: Source, prefix: string): readonly KeyBelow[] {
  const { below } = indexOf(source);
  const written = below.get(pathOf(prefix)) ?? [];
  return source.variables
    ? spellingsOf(prefix)
        .flatMap((start) => below.get(`${start}_`) ?? [])
        .concat(written)
    : written;
}
