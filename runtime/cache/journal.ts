import type { Transaction, Unit } from "../tx/transaction.js";
import type { Key } from "./keys.js";
import type { Lease, Packed, Site } from "./store.js";

/** A put, or without `value` an eviction. Without `key` it evicts every entry. */
export interface Write {
  readonly key: Key | undefined;
  /** When its method began. */
  readonly since: number;
  readonly value?: { readonly result: unknown; readonly packed: Packed } | undefined;
}

export interface Load {
  readonly site: Site;
  readonly since: number;
  readonly lease: Lease;
  /** The result, or for an asynchronous method its promise. */
  outcome?: unknown;
  /** Set once it has succeeded. */
  packed?: Packed | undefined;
}

type Within<T> = T & { readonly unit: Unit };

function isUndone(unit: Unit | undefined): boolean {
  return unit !== undefined && (unit.discarded || isUndone(unit.parent));
}

/** What one transaction has done to one cache. Nobody else sees it before the commit. */
export class Journal {
  readonly #transaction: Transaction;
  /** Each key's, oldest first; those that evict everything are under `undefined`. */
  readonly #writes = new Map<Key | undefined, Within<Write & { readonly at: number }>[]>();
  readonly #loads = new Map<Key, Within<Load>>();
  #count = 0;

  constructor(transaction: Transaction) {
    this.#transaction = transaction;
  }

  write(unit: Unit, write: Write): void {
    // An earlier write of the same unit can no longer come back into force.
    const earlier = this.#writes.get(write.key)?.filter((each) => each.unit !== unit) ?? [];
    this.#writes.set(write.key, [...earlier, { ...write, unit, at: ++this.#count }]);
    if (write.key === undefined) this.#loads.clear();
    else this.#loads.delete(write.key);
  }

  /** The write that decides what a key holds. A put that a rollback to a savepoint may have undone is an eviction. */
  writeOf(key: Key | undefined): Write | undefined {
    const [own, all] = [key, undefined].map((each) => this.#writes.get(each)?.findLast(({ unit }) => !isUndone(unit)));
    if (!own || (all && all.at > own.at)) return all;
    return this.#isRewound(own) ? { key, since: own.since } : own;
  }

  beginLoad(unit: Unit, key: Key, load: Load): Load {
    const begun = { ...load, unit };
    this.#loads.set(key, begun);
    return begun;
  }

  forgetLoad(key: Key, load: Load): void {
    if (this.#loads.get(key) === load) this.#loads.delete(key);
  }

  /** A key's load, unless it may have read something that is undone. */
  loadOf(key: Key): Within<Load> | undefined {
    const load = this.#loads.get(key);
    return load && !isUndone(load.unit) && !this.#isRewound(load) ? load : undefined;
  }

  /** The writes in force, with that of all entries first. */
  writes(): Write[] {
    return [...new Set([undefined, ...this.#writes.keys()].flatMap((key) => this.writeOf(key) ?? []))];
  }

  loads(): [Key, Load][] {
    return [...this.#loads].filter(([key]) => this.loadOf(key) && !this.writeOf(key));
  }

  /** Every key that it may have changed, for when nobody knows whether it committed. */
  writtenKeys(): (Key | undefined)[] {
    return [...this.#writes.keys()];
  }

  #isRewound({ since }: { readonly since: number }): boolean {
    return (this.#transaction.rewoundAt ?? 0) > since;
  }
}
