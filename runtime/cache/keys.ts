// Turns a call's arguments into a key that no other arguments have. One string or number is its own key, which is what
// makes a hit cheap. Anything else is spelled out after a mark that no such string begins with.
import { HairspringError } from "../core/error.js";

export type Key = string | number;
export type KeyMaker = (...given: unknown[]) => Key;

const MARK = "\0";

function spell(name: string, value: unknown): string {
  if (typeof value === "string") return `${value.length}:${value}`;
  if (typeof value === "number") return Object.is(value, -0) ? "n-0;" : `n${value};`;
  if (typeof value === "bigint") return `b${value};`;
  if (typeof value === "boolean" || value === null || value === undefined) return `_${value};`;
  const message = `An argument of ${name} is of type ${typeof value}, which cannot be a cache key. Give it a \`key\`.`;
  throw new HairspringError("invalid-cache-key", message);
}

function keyOfOne(name: string, value: unknown): Key {
  if (typeof value === "string" ? value.charCodeAt(0) !== 0 : typeof value === "number" && !Object.is(value, -0)) {
    return value as Key;
  }
  return value === undefined ? MARK : MARK + spell(name, value);
}

function keyOfMany(name: string, given: readonly unknown[], count: number): Key {
  if (count === 1 && given[0] !== undefined) return keyOfOne(name, given[0]);
  let key = MARK;
  for (let index = 0; index < count; index++) key += spell(name, given[index]);
  return key;
}

/**
 * For a method that has `parameters`, and with `variadic` sees further arguments too. One that is left out equals
 * `undefined`, and those that the method cannot see, such as the index from `map`, do not count.
 */
export function argumentsKey(name: string, parameters: number, variadic = false): KeyMaker {
  if (parameters === 1 && !variadic) return (only) => keyOfOne(name, only);
  return (...given) => {
    if (variadic && given.length > parameters) return keyOfMany(name, given, given.length);
    let count = parameters;
    while (count > 0 && given[count - 1] === undefined) count--;
    return keyOfMany(name, given, count);
  };
}

/** For a method whose annotation has a `key`. */
export function computedKey(name: string, compute: (...given: unknown[]) => unknown): KeyMaker {
  return (...given) => {
    const key = compute(...given);
    if (typeof key === "string" || typeof key === "number") return keyOfOne(name, key);
    const message = `The \`key\` of ${name} gave a value of type ${typeof key}, and not a string or a number.`;
    throw new HairspringError("invalid-cache-key", message);
  };
}
