// An object with named fields and an index signature, which takes the keys that no field does.
import { canonical, findRelaxed, keysBelow, spellingsOf } from "../relaxed.js";
import { variableName, type Source } from "../sources.js";
import type { Maker } from "../values.js";
import { narrowed } from "./maps.js";
import type { Binder, Place } from "./place.js";

/** A member's name, and whether the keys below it are its own too. */
export type Claim = readonly [name: string, below: boolean];

/** The keys below a prefix: those of the named members, and the others. */
export function splitKeys(
  source: Source,
  prefix: string,
  claims: readonly Claim[],
): { named: string[]; others: string[] } {
  const named: string[] = [];
  const others: string[] = [];
  for (const { key, rest } of keysBelow(source, prefix)) {
    const isVariable = source.variables && !key.includes(".");
    // Without a prefix, a variable such as `USER` is not meant for the object.
    if (isVariable && !prefix) continue;
    const variable = variableName(rest.join("."));
    const isNamed = claims.some(([name, below]) =>
      isVariable
        ? spellingsOf(name).some((spelling) => variable === spelling || (below && variable.startsWith(`${spelling}_`)))
        : canonical(rest[0]!) === canonical(name) && (below || rest.length === 1),
    );
    (isNamed ? named : others).push(key);
  }
  return { named, others };
}

/** Gives `map` the keys that no member claims. Its maker adds the entries to the object that it is given. */
export function bindOthers(claims: readonly Claim[], map: Binder): Binder {
  return (place) => {
    const sources = place.sources.map((source) => narrowed(source, splitKeys(source, place.key, claims).others));
    const make = map({ ...place, required: false, sources });
    return (
      make &&
      ((object) => {
        const before = new Map(Object.entries(object as object));
        for (const [name, value] of Object.entries(make(object) as object)) {
          if (before.has(name) && before.get(name) === value) continue;
          // An assignment to `__proto__` would change the prototype.
          Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
        }
        return object;
      })
    );
  };
}

function namedSources({ sources, key }: Place, claims: readonly Claim[]): Source[] {
  return sources.map((source) => {
    const own = findRelaxed(source, key);
    return narrowed(source, [...(own ? [own.key] : []), ...splitKeys(source, key, claims).named]);
  });
}

/** `object` binds the named members and `map` the rest. Any key calls for the object, and so for its required fields. */
export function bindOpenObject(object: Binder, claims: readonly Claim[], map: Binder): Binder {
  return (place) => {
    const addOthers = bindOthers(claims, map)(place);
    const required = place.required || addOthers !== undefined;
    const make = object({ ...place, required, sources: namedSources(place, claims) });
    return make && addOthers ? (current) => addOthers(make(current)) : make;
  };
}

export function setOthers(bean: object, addOthers: Maker): void {
  addOthers(bean);
}
