// Finds settings of the wrong shape for their field, which would otherwise keep its default without a word.
import { findRelaxed, isIndex, keysBelow, type KeyBelow } from "./relaxed.js";
import type { Source } from "./sources.js";

/** What a field takes: one text, a list of texts, named fields, any names, or a list of objects. */
export type Shape = "value" | "values" | "object" | "map" | "list";

/** The keys that do not fit: none where the source has the field as it should, `undefined` where it has nothing of it. */
type Misfits = readonly string[] | undefined;

const isItem = ({ rest }: KeyBelow): boolean => isIndex(rest[0]!);

function keysOf(below: readonly KeyBelow[]): Misfits {
  return below.length > 0 ? below.map(({ key }) => key) : undefined;
}

function misfitsForTexts(source: Source, key: string, isList: boolean): Misfits {
  if (findRelaxed(source, key)) return [];
  // `DB_POOL_SIZE` need not lie below `db.pool`.
  if (source.variables) return isList && keysBelow(source, key).some(isItem) ? [] : undefined;
  const below = keysBelow(source, key);
  const items = isList ? below.filter(isItem) : [];
  if (items.length === 0) return keysOf(below);
  return keysOf(items.filter((item) => item.rest.length > 1)) ?? [];
}

export function misfitsIn(source: Source, key: string, shape: Shape): Misfits {
  if (shape === "value" || shape === "values") return misfitsForTexts(source, key, shape === "values");
  // Without a prefix, a variable such as `USER` is not meant for the field.
  const own = source.variables && !key.includes(".") ? undefined : findRelaxed(source, key);
  if (own && typeof own.value !== "string" && own.value.length > 0) return [own.key];
  const below = keysBelow(source, key);
  if (below.some((each) => shape === "map" || isItem(each) === (shape === "list"))) return [];
  if (own && String(own.value).trim() !== "") return [own.key];
  if (own && shape === "list") return [];
  return source.variables ? undefined : keysOf(below);
}
