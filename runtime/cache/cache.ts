import { HairspringError } from "../core/error.js";
import { nextMoment } from "../tx/moments.js";
import { openFrames } from "../tx/open-frames.js";
import { hooksOf, type Transaction, type Unit } from "../tx/transaction.js";
import { Changes } from "./changes.js";
import { mayBeWithin, runLoad } from "./enclosing-loads.js";
import { Journal, type Load, type Write } from "./journal.js";
import type { Key } from "./keys.js";
import type { Lease, Packed, Site, Store } from "./store.js";

type Method = (...given: unknown[]) => unknown;

/** A load that waited for itself would never end. One method of a cache may call another, so each has its own loads. */
function canJoin(load: Load, site: Site): boolean {
  return load.site === site && load.outcome !== undefined && !mayBeWithin(load);
}

/** One named cache, with the layers of its three annotations. A hit passes here, and `#private` is slower. */
export class Cache {
  private readonly changes = new Changes();
  /** The loads in flight outside any transaction. */
  private readonly loads = new Map<Key, Load>();
  private readonly journals = new Map<Transaction, Journal>();

  constructor(
    private readonly name: string,
    private readonly store: Store,
  ) {}

  /** `@Cacheable`. */
  read(site: Site, method: Method, bean: unknown, ...given: unknown[]): unknown {
    const key = site.key!(...given);
    const entry = this.journals.size === 0 ? this.store.peek(key) : undefined;
    if (entry !== undefined) return site.sync ? entry.value : entry.promise;
    return this.lookUp(site, key, method, bean, ...given);
  }

  /** `@CachePut`. */
  put(site: Site, work: () => unknown, ...given: unknown[]): unknown {
    return this.writeAfter(site, work, given, true);
  }

  /** `@CacheEvict`. */
  evict(site: Site, work: () => unknown, ...given: unknown[]): unknown {
    return this.writeAfter(site, work, given, false);
  }

  private lookUp(site: Site, key: Key, method: Method, bean: unknown, ...given: unknown[]): unknown {
    const work = (): unknown => method.apply(bean, given);
    const answer = (value: unknown): unknown => (site.sync ? value : Promise.resolve(value));
    const units = openFrames().map(({ unit }) => unit);
    const written = units.flatMap(({ transaction }) => this.journals.get(transaction)?.writeOf(key) ?? [])[0];
    // What the others see is out of date for a transaction that has changed it.
    if (written) return written.value ? answer(written.value.result) : this.load(site, key, undefined, units, work);
    const entry = this.store.peek(key);
    if (entry) return answer(entry.value);
    if (!this.store.fetch) return this.load(site, key, undefined, units, work);
    return this.store.fetch(site, key).then(
      (found) => ("value" in found ? found.value : this.load(site, key, found.lease, units, work)),
      (cause: unknown) => {
        this.report("read, so its method runs", cause);
        return this.load(site, key, undefined, units, work);
      },
    );
  }

  private load(site: Site, key: Key, lease: Lease, units: readonly Unit[], work: () => unknown): unknown {
    const [unit, other] = units;
    // No one commit makes true what was read in the transactions of two stores.
    if (other || unit?.transaction.freed) return work();
    return unit ? this.loadWithin(unit, site, key, lease, work) : this.loadShared(site, key, lease, work);
  }

  private loadShared(site: Site, key: Key, lease: Lease, work: () => unknown): unknown {
    const running = this.loads.get(key);
    if (running && running.lease === lease && canJoin(running, site)) return running.outcome;
    const load: Load = { site, lease, since: nextMoment() };
    const keep = (value: unknown): unknown => this.fill(key, this.pack(site, key, value), lease, load.since);
    if (site.sync) {
      const value = work();
      keep(value);
      return value;
    }
    this.loads.set(key, load);
    return (load.outcome = runLoad(load, work)
      .then(async (value) => (await keep(value), value))
      .finally(() => this.loads.get(key) === load && this.loads.delete(key)));
  }

  /** It joins no load of others, which may be waiting for this transaction's connection or locks. */
  private loadWithin(unit: Unit, site: Site, key: Key, lease: Lease, work: () => unknown): unknown {
    const journal = this.journalOf(unit.transaction);
    const known = journal.loadOf(key);
    if (known && known.lease === lease && !this.changes.hasChanged(key, known.since)) {
      // A NESTED call keeps the transaction to itself, so a load of the call around it cannot end meanwhile.
      const isUsable = known.packed ? known.site === site : known.unit === unit && canJoin(known, site);
      if (isUsable) return known.outcome;
    }
    const load = journal.beginLoad(unit, key, { site, lease, since: nextMoment() });
    const keep = (value: unknown): unknown => ((load.packed = this.pack(site, key, value)), value);
    return (load.outcome = site.sync
      ? keep(work())
      : runLoad(load, work).then(keep, (error: unknown) => {
          journal.forgetLoad(key, load);
          throw error;
        }));
  }

  private writeAfter(site: Site, work: () => unknown, given: unknown[], puts: boolean): unknown {
    const units = openFrames().map(({ unit }) => unit);
    const since = nextMoment();
    const write = (result: unknown): unknown => {
      const key = site.key?.(...given);
      const open = units.filter(({ transaction }) => !transaction.freed);
      // Where no one commit decides on the result, the entry is evicted instead.
      const packed = puts && units.length <= 1 && open.length === units.length && this.pack(site, key!, result);
      const change: Write = { key, since, value: packed ? { result, packed } : undefined };
      for (const unit of open) this.journalOf(unit.transaction).write(unit, change);
      return open.length > 0 && open.length === units.length ? undefined : this.apply([change]);
    };
    if (!site.sync) return Promise.resolve(work()).then(async (result) => (await write(result), result));
    const result = work();
    write(result);
    return result;
  }

  private journalOf(transaction: Transaction): Journal {
    const known = this.journals.get(transaction);
    if (known) return known;
    const journal = new Journal(transaction);
    this.journals.set(transaction, journal);
    const hooks = hooksOf(transaction);
    // Ahead of the other hooks, since a listener may read the cache.
    hooks.afterCommit.unshift(() => {
      this.journals.delete(transaction);
      // The transaction may read from a snapshot as old as itself.
      const fills = journal
        .loads()
        .map(([key, { packed, lease }]) => this.fill(key, packed, lease, transaction.begunAt));
      return Promise.all([...fills, this.apply(journal.writes())]);
    });
    hooks.afterCompletion.unshift((outcome) => {
      this.journals.delete(transaction);
      return outcome === "unknown" && this.apply(journal.writtenKeys().map((key) => ({ key, since: 0 })));
    });
    return journal;
  }

  /** In memory, all is done when it returns. */
  private async apply(writes: readonly Write[]): Promise<void> {
    // Of two writes that overlap, the one that ends last need not be the one whose data is newer.
    const puts = writes.map(({ key, since, value }) =>
      value && !this.changes.hasChanged(key!, since) ? value : undefined,
    );
    const pending: unknown[] = [];
    for (const [index, { key }] of writes.entries()) {
      if (key === undefined) {
        this.changes.noteAll();
        this.loads.clear();
        const clearing = this.attempt("cleared, and may be out of date", () => this.store.clear());
        if (clearing) await clearing;
      } else {
        this.changes.note(key);
        this.loads.delete(key);
        const change = puts[index]?.packed.put ?? ((): unknown => this.store.evict(key));
        pending.push(this.attempt("changed, and may be out of date", change));
      }
    }
    await Promise.all(pending);
  }

  private fill(key: Key, packed: Packed | undefined, lease: Lease, since: number): unknown {
    return packed && !this.changes.hasChanged(key, since) && this.attempt("written", () => packed.fill(lease));
  }

  private pack(site: Site, key: Key, value: unknown): Packed | undefined {
    try {
      return this.store.pack(site, key, value);
    } catch (cause) {
      return void this.report(`given the result of ${site.name}`, cause);
    }
  }

  private attempt(failure: string, operation: () => unknown): Promise<void> | undefined {
    return (operation() as Promise<void> | undefined)?.catch((cause: unknown) => this.report(failure, cause));
  }

  /** The method's own work has succeeded, or still can, so its caller does not get this error. */
  private report(failure: string, cause: unknown): void {
    console.error(new HairspringError("cache-failed", `The cache "${this.name}" could not be ${failure}.`, { cause }));
  }
}
