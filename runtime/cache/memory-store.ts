import { LRUCache } from "lru-cache";
import type { Key } from "./keys.js";
import type { Entry, Packed, Site, Store } from "./store.js";

/** Keeps the values themselves, and drops the least recently used. */
export class MemoryStore implements Store {
  private readonly entries: LRUCache<Key, Entry>;

  constructor(maxEntries: number) {
    this.entries = new LRUCache({ max: maxEntries });
  }

  peek(key: Key): Entry | undefined {
    return this.entries.get(key);
  }

  pack({ ttlMs: ttl = 0 }: Site, key: Key, value: unknown): Packed {
    const put = (): void => void this.entries.set(key, { value, promise: Promise.resolve(value) }, { ttl });
    return { fill: put, put };
  }

  evict(key: Key): void {
    this.entries.delete(key);
  }

  clear(): void {
    this.entries.clear();
  }
}
