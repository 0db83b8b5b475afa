import type { Converter } from "./converters.js";
import type { Problem } from "./problems.js";
import { findRelaxed, isIndex, keysBelow, spells } from "./relaxed.js";
import { misfitsIn, type Shape } from "./shapes.js";
import { findFirst, findIn, kebabCase, type Found, type Source } from "./sources.js";
import { readAs, type Maker, type Reader } from "./values.js";

/** Where a field of a `@ConfigurationProperties` class is bound. */
interface Place {
  readonly key: string;
  readonly label: string;
  readonly required: boolean;
  /** The sources that may hold the key. Within a list it is one, while placeholders still see `all`. */
  readonly sources: readonly Source[];
  readonly all: readonly Source[];
  readonly problems: Problem[];
  /** Within a map, whose keys are the user's data and are not relaxed. */
  readonly found?: Found;
}

/** Gives `undefined` where nothing is set, so that the default stays, or after a problem. */
export type Binder = (place: Place) => Maker | undefined;

type Constructor = new (...given: unknown[]) => object;
type BoundField = readonly [name: string, binder: Binder, required?: boolean];

function missing({ key, label, required, problems }: Place, type: string): undefined {
  const text = `${kebabCase(key)} is not set; ${label} needs ${type}`;
  if (required) problems.push({ code: "missing-property", text, unset: true });
  return undefined;
}

/**
 * Reports where the first source that has anything at a place has it in another shape. Tells whether that ends the
 * binding: it does for a list of values, and where the place `isNeeded`, since going on would only add vaguer problems.
 */
function isMisshapen(place: Place, shape: Shape, type: string, isNeeded = place.required): boolean {
  for (const source of place.sources) {
    const keys = misfitsIn(source, place.key, shape);
    if (!keys) continue;
    const own = findRelaxed(source, place.key);
    const given = !own ? "has keys below it" : typeof own.value === "string" ? "is one value" : "is a list of values";
    const text = `${own?.key ?? kebabCase(place.key)} (from ${source.name}) ${given}; ${place.label} needs ${type}`;
    const isSure = isNeeded || Array.isArray(own?.value);
    for (const key of keys) {
      place.problems.push({ code: "invalid-property", text, stray: isSure ? undefined : { source, key } });
    }
    return isSure && keys.length > 0;
  }
  return false;
}

function inside(place: Place, name: string, required: boolean): Place {
  const key = place.key ? `${place.key}.${name}` : name;
  return { ...place, key, label: `${place.label}.${name}`, required, found: undefined };
}

function indexesIn(source: Source, key: string): string[] {
  const indexes = keysBelow(source, key).map(({ rest }) => rest[0]!);
  return [...new Set(indexes)].filter(isIndex).sort((a, b) => Number(a) - Number(b));
}

/** A list that stands under its own key, or is written as `key[0]`, `key[1]`. */
function findList(source: Source, key: string): Found | undefined {
  const whole = findRelaxed(source, key);
  if (whole) return whole;
  const value = indexesIn(source, key).flatMap((index) => findRelaxed(source, `${key}[${index}]`)?.value ?? []);
  return value.length > 0 ? { source, key: kebabCase(key), value } : undefined;
}

/** A field that one text converts to. */
export function bindValue(convert: Converter, type: string, isList = false): Binder {
  return (place) => {
    const found = place.found ?? findFirst(place.sources, place.key, isList ? findList : findRelaxed);
    if (!place.found && isMisshapen(place, isList ? "values" : "value", type, place.required && !found))
      return undefined;
    if (!found) return missing(place, type);
    const target = { convert, type, label: place.label, optional: !place.required };
    return readAs(target, (resolver) => resolver.value(found), place.all, place.problems);
  };
}

/** A class with its constructor's parameters; with `true`, the instance that is there; else a plain object. */
export function bindObject(
  fields: readonly BoundField[],
  type?: Constructor | true,
  parameters: readonly BoundField[] = [],
): Binder {
  return (place) => {
    const problems: Problem[] = [];
    const bind = ([name, binder, required = false]: BoundField): Maker | undefined =>
      binder({ ...inside(place, name, required), problems });
    const [given, makers] = [parameters.map(bind), fields.map(bind)];
    const own = problems.filter(({ stray }) => !stray);
    const untouched = ![...given, ...makers].some(Boolean) && own.every((problem) => problem.unset);
    if (isMisshapen(place, "object", "an object", untouched && place.required && own.length > 0)) return undefined;
    for (const problem of problems) if (problem.stray) place.problems.push(problem);
    if (untouched && !place.required) return undefined;
    for (const problem of own) place.problems.push({ ...problem, unset: untouched });
    return (current) => {
      // A plain default may be a constant that others share, so it is copied.
      if (!type) return assign({ ...(current as object) }, fields, makers);
      if (type === true) return assign(current, fields, makers);
      const kept = given.length === 0 ? current : undefined;
      return assign(kept ?? new type(...given.map((make) => make?.())), fields, makers);
    };
  };
}

function assign(object: unknown, fields: readonly BoundField[], makers: readonly (Maker | undefined)[]): unknown {
  const target = object as Record<string, unknown>;
  fields.forEach(([name], index) => {
    const make = makers[index];
    if (make) target[name] = make(target[name]);
  });
  return target;
}

/** An array of objects. As in Spring Boot, the first source that has any of it gives all of it. */
export function bindList(element: Binder, type: string): Binder {
  return (place) => {
    if (isMisshapen(place, "list", "a list of objects")) return undefined;
    for (const source of place.sources) {
      const makers = indexesIn(source, place.key).map((index) =>
        element({ ...place, key: `${place.key}[${index}]`, required: true, sources: [source] }),
      );
      if (makers.length > 0 || findRelaxed(source, place.key)?.value.length === 0) {
        return () => makers.map((make) => make?.());
      }
    }
    return missing(place, type);
  };
}

/** A `Map` or `Record`, merged over its default. With `flat`, an entry's name is all the rest of its key. */
export function bindMap(element: Binder, flat: boolean, isMap: boolean): Binder {
  return (place) => {
    isMisshapen(place, "map", "a map", false);
    const keys = place.sources.flatMap((source) =>
      keysBelow(source, place.key).map(({ key, rest }) => {
        const isVariable = source.variables && !key.includes(".");
        return { source, key, rest, isVariable, name: flat ? rest.join(".") : rest[0]! };
      }),
    );
    // A variable has an underscore for a dot, a dash or a capital, so only another source can tell which is meant.
    const written = [...new Set(keys.flatMap(({ isVariable, name }) => (isVariable ? [] : name)))];
    const guessed = new Set<string>();
    const makers = new Map<string, Maker | undefined>();
    for (const { source, key, rest, isVariable, name: own } of keys) {
      const meant = isVariable ? written.filter((name) => spells(rest.join("."), name, !flat)) : [own];
      if (meant.length === 0) guessed.add(own);
      const found = flat ? findIn(source, key) : undefined;
      for (const name of meant.length > 0 ? meant : [own]) {
        if (!makers.has(name)) makers.set(name, element({ ...inside(place, name, true), found }));
      }
    }
    if (makers.size === 0 && !place.required) return undefined;
    return (current) => {
      const entries = new Map(isMap ? (current as Map<string, unknown>) : Object.entries(current ?? {}));
      const defaults = [...entries.keys()];
      for (const [own, make] of makers) {
        const name = (guessed.has(own) ? defaults.find((each) => spells(own, each, false)) : undefined) ?? own;
        entries.set(name, make?.(entries.get(name)));
      }
      return isMap ? entries : Object.fromEntries(entries);
    };
  };
}

/** Reads what lies at a key: one field of a `@ConfigurationProperties` class, or a parameter of its constructor. */
export function bound(key: string, binder: Binder, label: string, required = false): Reader {
  return (sources, problems) => binder({ key, label, required, sources, all: sources, problems });
}
