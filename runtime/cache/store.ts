import type { Codec } from "../wiring/codec.js";
import type { Key, KeyMaker } from "./keys.js";

/** One annotation on one method. */
export interface Site {
  /** The method's, for messages. */
  readonly name: string;
  /** Absent where all entries are evicted. */
  readonly key?: KeyMaker;
  readonly ttlMs?: number;
  /** The method returns no promise. The build allows that only in memory. */
  readonly sync?: boolean;
  /** The build has seen a call on `this` that comes back to the method. */
  readonly reenters?: boolean;
  /** Present wherever the store may keep text. */
  readonly codec?: Codec;
}

export interface Entry {
  readonly value: unknown;
  /** Of the value. One serves every hit. */
  readonly promise: Promise<unknown>;
}

/** Names the state of a key when a load began. What is stored under it counts only if nobody has changed the key since. */
export type Lease = string | undefined;

/** A write that is ready to be made, with the lease of the load that it ends, or else as a put. */
export interface Packed {
  fill(lease: Lease): void | Promise<void>;
  put(): void | Promise<void>;
}

/** Where one cache keeps its entries. */
export interface Store {
  /** What is in this process's memory. */
  peek(key: Key): Entry | undefined;
  /** What is elsewhere. */
  fetch?(site: Site, key: Key): Promise<{ readonly value: unknown } | { readonly lease: Lease }>;
  /** A store that keeps text takes the value as it is now, whatever happens to it before the write. */
  pack(site: Site, key: Key, value: unknown): Packed;
  evict(key: Key): void | Promise<void>;
  clear(): void | Promise<void>;
}
