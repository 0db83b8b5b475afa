import { inertFactory } from "../core/markers.js";
import type { Marker } from "../core/markers.js";

/** Makes an entry's key of the call's arguments. It equals the key of a call with that one argument. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an annotation cannot know its method's parameters
export type CacheKey = (...args: any[]) => string | number;

/** How a method's results are kept. */
export interface CacheOptions {
  /** Needed where an argument is an object. Without it, the key is all the arguments. */
  key?: CacheKey;
  /** How long an entry lasts. Without it, until it is evicted or pushed out. */
  ttlSeconds?: number;
  /** The bound of the whole cache while it is in memory. 10,000 unless given. */
  maxEntries?: number;
}

/** Keeps a method's results in the named cache, and answers from there. Concurrent callers share one load. */
export const Cacheable: (name: string, options?: CacheOptions) => Marker = inertFactory;

/** Always runs the method, and keeps its result in the named cache. In a transaction, that waits for the commit. */
export const CachePut: (name: string, options?: CacheOptions) => Marker = inertFactory;

/** Removes one entry, or all, once the method has succeeded. In a transaction, that waits for the commit. */
export const CacheEvict: (name: string, options?: { key?: CacheKey; allEntries?: boolean }) => Marker = inertFactory;
