// A map's keys are the user's data, so they are never relaxed as the names of fields are.
import { toText, type Converter } from "../converters.js";
import { addTo, EMPTY_MAPPING, keysBelow, spellingsOf } from "../relaxed.js";
import { findIn, variableName, type Source } from "../sources.js";
import type { Maker } from "../values.js";
import { isMisshapen, type Binder, type Place } from "./place.js";

interface Entry {
  /** The keys that belong to it in each source, the winning source first. */
  readonly keys: Map<Source, string[]>;
  /** Only a variable names it, which tells neither its case nor how its words are joined. */
  readonly guessed: boolean;
}

function bySpelling<T>(names: Iterable<T>): Map<string, T[]> {
  const spelled = new Map<string, T[]>();
  for (const name of names) for (const spelling of spellingsOf(`${name}`)) addTo(spelled, spelling, name);
  return spelled;
}

function entriesAt({ sources, key: prefix }: Place, flat: boolean): Map<string, Entry> {
  const keys = sources.flatMap((source) =>
    keysBelow(source, prefix)
      .filter(({ key }) => !flat || !key.endsWith(EMPTY_MAPPING))
      .map(({ key, rest }) => {
        const isVariable = source.variables && !key.includes(".");
        return { source, key, rest, isVariable, name: flat ? rest.join(".") : rest[0]! };
      }),
  );
  // A variable has an underscore for a dot, a dash or a capital, so only another source can tell which is meant.
  const written = bySpelling(new Set(keys.flatMap(({ isVariable, name }) => (isVariable ? [] : name))));
  const spelledBy = (rest: readonly string[]): string[] =>
    (flat ? [rest] : rest.map((_, last) => rest.slice(0, last + 1))).flatMap(
      (words) => written.get(variableName(words.join("."))) ?? [],
    );
  const entries = new Map<string, Entry>();
  for (const { source, key, rest, isVariable, name: own } of keys) {
    const meant = isVariable ? spelledBy(rest) : [own];
    for (const name of meant.length > 0 ? meant : [own]) {
      if (!entries.has(name)) entries.set(name, { keys: new Map(), guessed: meant.length === 0 });
      addTo(entries.get(name)!.keys, source, key);
    }
  }
  return entries;
}

/** A source with only some of its keys. Relaxed names inside `Admin` then cannot reach those inside `admin`. */
export function narrowed(source: Source, keys: readonly string[]): Source {
  const own = new Set(keys);
  return { ...source, get: (key) => (own.has(key) ? source.get(key) : undefined), keys: () => own };
}

function placeOf(map: Place, name: string, { keys }: Entry, flat: boolean): Place {
  const step = !flat && /[.[]/.test(name) ? `[${name}]` : `.${name}`;
  const sources = Array.from(keys, ([source, own]) => narrowed(source, own));
  const found = flat ? findIn(sources[0]!, [...keys.values()][0]![0]!) : undefined;
  const [key, shown, label] = [map.key + step, map.shown + step, map.label + step];
  return { ...map, key, shown, label, required: true, sources, found };
}

/**
 * A `Map` or `Record`, merged over its default. With `flat`, an entry's name is all the rest of its key.
 * `toKey` converts the names, to `keyType`.
 */
export function bindMap(
  element: Binder,
  flat: boolean,
  isMap: boolean,
  toKey: Converter = toText,
  keyType?: string,
): Binder {
  return (place) => {
    isMisshapen(place, "map", "a map", false);
    const made: { key: unknown; guessed: boolean; make: Maker | undefined }[] = [];
    for (const [name, entry] of entriesAt(place, flat)) {
      const { keys, guessed } = entry;
      const key = toKey(name) ?? (guessed ? toKey(name.replaceAll(".", "-")) : undefined);
      if (key !== undefined) {
        made.push({ key: isMap ? key : `${key}`, guessed, make: element(placeOf(place, name, entry, flat)) });
        continue;
      }
      for (const [source, own] of keys) {
        const text = `${own[0]} (from ${source.name}) has a bad key; each key of ${place.label} must be ${keyType}`;
        for (const each of own) place.problems.push({ code: "invalid-property", text, stray: { source, key: each } });
      }
    }
    if (made.length === 0 && !place.required) return undefined;
    return (current) => {
      const entries = new Map<unknown, unknown>(
        isMap ? (current as Map<unknown, unknown>) : Object.entries(current ?? {}),
      );
      const defaults = bySpelling(entries.keys());
      const makers = new Map<unknown, (Maker | undefined)[]>();
      for (const { key, guessed, make } of made) {
        addTo(makers, (guessed ? defaults.get(variableName(`${key}`))?.[0] : undefined) ?? key, make);
      }
      // Several names may come to one key, as `read-only` and `READ_ONLY` do for an enum. The winning one goes last.
      for (const [key, all] of makers) {
        entries.set(
          key,
          all.reduceRight((value, make) => make?.(value), entries.get(key)),
        );
      }
      return isMap ? entries : Object.fromEntries(entries);
    };
  };
}
