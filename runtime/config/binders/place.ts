import type { Problem } from "../problems.js";
import { findRelaxed, keysBelow } from "../relaxed.js";
import { misfitsIn, type Shape } from "../shapes.js";
import { kebabCase, type Found, type Source } from "../sources.js";
import type { Maker, Reader } from "../values.js";

/** Where a field of a `@ConfigurationProperties` class is bound. */
export interface Place {
  readonly key: string;
  /** The key for messages: fields in kebab case, and a map's keys as they are written. */
  readonly shown: string;
  readonly label: string;
  readonly required: boolean;
  /**
   * The sources that may hold the key. Within a list it is one, and within a map they hold only that entry's keys.
   * Placeholders still see `all`.
   */
  readonly sources: readonly Source[];
  readonly all: readonly Source[];
  readonly problems: Problem[];
  /** The entry of a map of values. */
  readonly found?: Found;
}

/** Gives `undefined` where nothing is set, so that the default stays, or after a problem. */
export type Binder = (place: Place) => Maker | undefined;

export function missing({ shown, label, required, problems }: Place, type: string): undefined {
  if (required)
    problems.push({ code: "missing-property", text: `${shown} is not set; ${label} needs ${type}`, unset: true });
  return undefined;
}

/**
 * Reports where the first source that has anything at a place has it in another shape. Tells whether that ends the
 * binding: it does for a list of values, and where the place `isNeeded`, since going on would only add vaguer problems.
 */
export function isMisshapen(place: Place, shape: Shape, type: string, isNeeded = place.required): boolean {
  for (const source of place.sources) {
    const keys = misfitsIn(source, place.key, shape);
    if (!keys) continue;
    const own = findRelaxed(source, place.key);
    const given = !own ? "has keys below it" : typeof own.value === "string" ? "is one value" : "is a list of values";
    const text = `${own?.key ?? place.shown} (from ${source.name}) ${given}; ${place.label} needs ${type}`;
    const isSure = isNeeded || Array.isArray(own?.value);
    for (const key of keys) {
      place.problems.push({ code: "invalid-property", text, stray: isSure ? undefined : { source, key } });
    }
    return isSure && keys.length > 0;
  }
  return false;
}

/** A field whose type cannot be bound. The build warns of what embedded sources set for it, and this of the others. */
export function unbindable(reason: string): Binder {
  return ({ key, shown, label, sources, problems }) => {
    // Without a prefix, a variable such as `USER` is not meant for the field.
    for (const source of sources.filter((each) => each.confidential && (!each.variables || key.includes(".")))) {
      const text = `${shown} (from ${source.name}) is ignored. ${label} cannot be bound: ${reason}.`;
      for (const each of [findRelaxed(source, key), ...keysBelow(source, key)]) {
        if (each) problems.push({ text, stray: { source, key: each.key } });
      }
    }
    return undefined;
  };
}

/** Reads what lies at a key: one field of a `@ConfigurationProperties` class, or a parameter of its constructor. */
export function bound(key: string, binder: Binder, label: string, required = false): Reader {
  return (sources, problems) =>
    binder({ key, shown: kebabCase(key), label, required, sources, all: sources, problems });
}
