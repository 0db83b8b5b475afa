// What generated code calls for caches.
import { Cache } from "../cache/cache.js";
import { KeyvStore, type KeyvLike } from "../cache/keyv-store.js";
import { MemoryStore } from "../cache/memory-store.js";
import type { Store } from "../cache/store.js";
import type { Context } from "./context.js";

export { argumentsKey, computedKey } from "../cache/keys.js";

const declared = /* @__PURE__ */ new WeakMap<Context, Map<string, { cache: Cache; keyv: unknown }>>();

/** A child context shares its ancestor's cache of the same name and store, so that each sees the other's evictions. */
function cacheIn(context: Context, name: string, keyv: unknown, createStore: () => Store): Cache {
  for (let ancestor = context.parent; ancestor; ancestor = ancestor.parent) {
    const inherited = declared.get(ancestor)?.get(name);
    if (inherited && inherited.keyv === keyv) return inherited.cache;
  }
  const cache = new Cache(name, createStore());
  declared.set(context, (declared.get(context) ?? new Map()).set(name, { cache, keyv }));
  return cache;
}

/** A cache in this process's memory. */
export function memoryCache(context: Context, name: string, maxEntries = 10_000): Cache {
  return cacheIn(context, name, undefined, () => new MemoryStore(maxEntries));
}

/** A cache in a Keyv store; in memory, if that bean turns out to be absent. */
export function keyvCache(context: Context, name: string, keyv?: KeyvLike | null, maxEntries?: number): Cache {
  return keyv ? cacheIn(context, name, keyv, () => new KeyvStore(keyv, name)) : memoryCache(context, name, maxEntries);
}
