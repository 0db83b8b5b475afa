const CAPACITY = 1000;

/** Remembers what `make` gave. Keys may come from requests, so the oldest make room. */
export function cached<T>(cache: Map<string, T>, key: string, make: () => T): T {
  let value = cache.get(key);
  if (value === undefined) {
    if (cache.size >= CAPACITY) cache.delete(cache.keys().next().value!);
    cache.set(key, (value = make()));
  }
  return value;
}
