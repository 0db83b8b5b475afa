// Next.js bundles routes and pages apart, so each has its own copy of a class, while both may share one context.
import type { Key } from "./context.js";
import type { Starter } from "./reloads.js";

const IDENTITIES = Symbol.for("hairspring.classes");
const shared = globalThis as { [IDENTITIES]?: WeakMap<object, symbol> };
/** By each class's prototype, which its instances lead to. */
const identities = (shared[IDENTITIES] ??= new WeakMap<object, symbol>());

function identityOf(key: Key): Key {
  return (typeof key === "function" && identities.get(key.prototype as object)) || key;
}

function hasInstance(this: object, value: unknown): boolean {
  if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
  const identity = identityOf(this);
  if (identity === this || Object(value) !== value) return false;
  for (let link = Reflect.getPrototypeOf(value as object); link; link = Reflect.getPrototypeOf(link)) {
    if (identities.get(link) === identity) return true;
  }
  return false;
}

/** Makes the classes that are given one id count as one: in lookups, and for `instanceof`, which picks listeners. */
export function sameClass(type: unknown, id: string): void {
  if (typeof type !== "function" || !type.prototype || identities.has(type.prototype as object)) return;
  identities.set(type.prototype as object, Symbol.for(id));
  if (type[Symbol.hasInstance] !== Function.prototype[Symbol.hasInstance]) return;
  Reflect.defineProperty(type, Symbol.hasInstance, { value: hasInstance, configurable: true });
}

class TableAcrossCopies<Value> extends Map<Key, Value> {
  override get(key: Key): Value | undefined {
    return super.get(identityOf(key));
  }

  override has(key: Key): boolean {
    return super.has(identityOf(key));
  }

  override set(key: Key, value: Value): this {
    return super.set(identityOf(key), value);
  }
}

/** Starts a context that finds a bean by any copy of its class. */
export function acrossCopies(start: Starter): Starter {
  return (wire, options) =>
    start((context, given) => {
      Object.assign(context, { picked: new TableAcrossCopies(), matching: new TableAcrossCopies() });
      return wire(context, given);
    }, options);
}
