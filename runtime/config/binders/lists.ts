import { findRelaxed, isIndex, keysBelow } from "../relaxed.js";
import type { Source } from "../sources.js";
import { isMisshapen, missing, type Binder, type Place } from "./place.js";

/** The indexes that a source has below a key, rising. */
export function indexesIn(source: Source, key: string): string[] {
  const indexes = keysBelow(source, key).map(({ rest }) => rest[0]!);
  return [...new Set(indexes)].filter(isIndex).sort((a, b) => Number(a) - Number(b));
}

/** Reports indexes that do not count up from 0. Whoever wrote them meant to change a list, and would replace it. */
export function hasGap({ shown, label, problems }: Place, source: Source, indexes: readonly string[]): boolean {
  const gap = indexes.findIndex((index, position) => Number(index) !== position);
  if (gap < 0) return false;
  const text =
    `${shown}[${indexes[gap]}] (from ${source.name}) is set without ${shown}[${gap}]; ` +
    `${label} needs all its items from one source`;
  problems.push({ code: "invalid-property", text });
  return true;
}

/** An array of objects. As in Spring Boot, the first source that has any of it gives all of it. */
export function bindList(element: Binder, type: string): Binder {
  return (place) => {
    if (isMisshapen(place, "list", "a list of objects")) return undefined;
    for (const source of place.sources) {
      const indexes = indexesIn(source, place.key);
      if (indexes.length === 0 && findRelaxed(source, place.key)?.value.length !== 0) continue;
      if (hasGap(place, source, indexes)) return undefined;
      const makers = indexes.map((index) => {
        const [key, shown] = [`${place.key}[${index}]`, `${place.shown}[${index}]`];
        return element({ ...place, key, shown, required: true, sources: [source] });
      });
      return () => makers.map((make) => make?.());
    }
    return missing(place, type);
  };
}
