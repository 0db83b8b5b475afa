// Binders for what texts convert to.
import type { Converter } from "../converters.js";
import { findRelaxed } from "../relaxed.js";
import type { Found } from "../sources.js";
import { list, scalar } from "../values.js";
import { hasGap, indexesIn } from "./lists.js";
import { isMisshapen, missing, type Binder, type Place } from "./place.js";

/** A field that one text converts to. */
export function bindScalar(convert: Converter, type: string): Binder {
  return (place) => {
    const { sources, key, label, required } = place;
    const found = place.found ?? sources.map((source) => findRelaxed(source, key)).find(Boolean);
    if (!place.found && isMisshapen(place, "value", type, required && !found)) return undefined;
    if (!found) return missing(place, type);
    const read = scalar((resolver) => resolver.value(found), convert, `${label} needs ${type}`, !required);
    return read(place.all, place.problems);
  };
}

/** A list that stands under its own key, or is written as `key[0]`, `key[1]`; with the indexes that are written. */
function findList({ sources, key, shown }: Place): { found: Found; indexes: string[] } | undefined {
  for (const source of sources) {
    const itemAt = (index: string): Found | undefined => findRelaxed(source, `${key}[${index}]`);
    const indexes = indexesIn(source, key).filter(itemAt);
    const whole = findRelaxed(source, key);
    if (whole) return { found: whole, indexes };
    const value = indexes.flatMap((index) => itemAt(index)!.value);
    if (value.length > 0) return { found: { source, key: shown, value }, indexes };
  }
  return undefined;
}

/** A field that a list of texts converts to. The first source that has any of it gives all of it. */
export function bindScalars(convert: Converter, type: string): Binder {
  return (place) => {
    const given = findList(place);
    if (isMisshapen(place, "values", type, place.required && !given)) return undefined;
    if (!given) return missing(place, type);
    const { found, indexes } = given;
    if (hasGap(place, found.source, indexes)) return undefined;
    const read = list((resolver) => resolver.value(found), convert, `${place.label} needs ${type}`, !place.required);
    return read(place.all, place.problems);
  };
}

/** Either of the two. Libraries that version 0.1 compiled call it. */
export function bindValue(convert: Converter, type: string, isList = false): Binder {
  return (isList ? bindScalars : bindScalar)(convert, type);
}
