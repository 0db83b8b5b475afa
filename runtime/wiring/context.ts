import { HairspringError } from "../core/error.js";
import { Lifetime } from "./lifetime.js";

/** A class, a bean's name, or a type's key in angle brackets. */
export type Key = unknown;

/** A bean in a box, since a promise would unwrap one that has a `then` method. */
export type Box<T = unknown> = readonly [T];

/** Gives a bean, as seen from a scope. One that is made asynchronously has `ready`. */
export interface Getter<T = unknown> {
  (scope?: Lifetime): T;
  ready?(scope?: Lifetime): Promise<Box<T>>;
}

/** A bean and the keys that find it. */
export type Row = readonly [Getter, ...Key[]];

/** What every context has. Generated code adds the rest only where the program can use it. */
export class Context extends Lifetime {
  /** The bean that each key picks, unless several tie. */
  readonly picked = new Map<Key, Getter | undefined>();
  readonly matching = new Map<Key, Getter[]>();
  /** The rows with a number among their keys: the lookups that the build has settled. */
  readonly slots: Getter[] = [];
  /** The last thing that a start waits for. */
  declare finishStart: (() => unknown) | undefined;
  /** Ends the waits between retries, which would hold up the phases that stop before the context closes. */
  declare endDelays: (() => void) | undefined;
  declare parent: Context | undefined;

  /** `winners` gives the row that wins each key that several rows have. */
  provide(rows: readonly Row[], winners: readonly (readonly [Key, number])[] = []): void {
    for (const [getter, ...keys] of rows) {
      for (const key of keys) {
        if (typeof key === "number") this.slots[key] = getter;
        const rivals = this.matching.get(key);
        this.picked.set(key, rivals ? undefined : getter);
        if (rivals) rivals.push(getter);
        else this.matching.set(key, [getter]);
      }
    }
    for (const [key, row] of winners) this.picked.set(key, rows[row]![0]);
  }

  slot(index: number): Getter {
    this.assertOpen();
    return this.slots[index]!;
  }

  findAll(key: Key): Getter[] {
    this.assertOpen();
    return this.matching.get(key) ?? [];
  }

  find(key: Key, name?: string): Getter {
    const picked = name === undefined && !this.closed && this.picked.get(key);
    return picked || this.search(key, name);
  }

  search(key: Key, name?: string): Getter {
    const found = this.findAll(key).filter((getter) => name === undefined || this.findAll(name).includes(getter));
    if (found.length === 1) return found[0]!;
    const wanted = name ?? (key as { name?: string } | undefined)?.name ?? key;
    throw found.length > 0
      ? new HairspringError("ambiguous-bean", `Several beans match ${wanted}.`)
      : new HairspringError("no-such-bean", `No bean matches ${wanted}.`);
  }

  get(key: Key, name?: string): unknown {
    return this.find(key, name)();
  }

  getAll(key: Key): unknown[] {
    return this.findAll(key).map((getter) => getter());
  }
}
