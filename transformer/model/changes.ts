// What is left of a constant once the program's changes to it are counted.
import type { Constant } from "./declarations.js";
import type { Location } from "./location.js";

/** A key that is computed. */
export const ANY_KEY = 0;
/** What `push` and the like change. It means nothing for an object. */
export const ELEMENTS = 1;

export const CHANGED = "it is changed after its declaration";

export type Key = string | typeof ANY_KEY | typeof ELEMENTS;

/** A write to an array or an object. `path` leads from the constant to the key that is written. */
export interface Change {
  readonly path: readonly Key[];
  readonly location: Location;
}

export function keysMeet(a: Key, b: Key): boolean {
  return a === b || a === ANY_KEY || b === ANY_KEY;
}

/** The changes to the value itself, and not to something in it. */
export function directChanges(changes: readonly Change[]): Change[] {
  return changes.filter(({ path }) => path.length === 1);
}

/** The changes within the value under one key. */
export function changesBelow(changes: readonly Change[], key: string): Change[] {
  return changes.flatMap(({ path, location }) =>
    path.length > 1 && keysMeet(path[0]!, key) ? { path: path.slice(1), location } : [],
  );
}

/** The constant with each part that is changed made unknown. */
export function withChanges(constant: Constant, changes: readonly Change[]): Constant {
  if (changes.length === 0 || (constant.kind !== "array" && constant.kind !== "object")) return constant;
  const changed = ({ location }: Change): Constant => ({
    kind: "unknown",
    reason: CHANGED,
    location,
  });
  const direct = directChanges(changes);
  const part = (value: Constant, key: string): Constant => withChanges(value, changesBelow(changes, key));
  if (constant.kind === "array") {
    if (direct[0]) return changed(direct[0]);
    return { ...constant, elements: constant.elements.map((element, index) => part(element, String(index))) };
  }
  const properties = new Map([...constant.properties].map(([key, value]) => [key, part(value, key)]));
  for (const change of direct) {
    const [key] = change.path;
    if (key === ANY_KEY) return changed(change);
    if (typeof key === "string") properties.set(key, changed(change));
  }
  return { ...constant, properties };
}
