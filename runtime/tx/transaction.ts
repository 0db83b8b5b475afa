// Every transaction makes one of each class here, so both are kept lean. A `declare` field takes no room until it is
// set, and `private` spares each instance the brand that `#private` members need.
import { HairspringError } from "../core/error.js";
import type { TransactionOutcome } from "./contracts.js";
import type { DriverSavepoint, DriverTransaction } from "./driver.js";
import { finished, ignore, unexpectedRollback, type Failure } from "./errors.js";
import { nextMoment } from "./moments.js";
import { after, type Timer } from "./time.js";
import { Turns } from "./turns.js";

export interface Hooks {
  readonly beforeCommit: (() => unknown)[];
  readonly afterCommit: (() => unknown)[];
  readonly afterCompletion: ((outcome: TransactionOutcome) => unknown)[];
}

/** Finds work that was not awaited. A transaction gets it with its first operation: until then nothing is half done. */
export interface UnawaitedWork {
  /** Dooms the unit if this error turns out to reach no handler. */
  watch(unit: Unit, error: unknown): void;
  /** Waits for the next step of such work. With `overlapped`, some was in flight when the unit closed. */
  awaitStragglers(unit: Unit, overlapped: boolean): Promise<void> | undefined;
}

/** Work that is kept or undone as one: a whole transaction, or a `NESTED` call within it. */
export class Unit {
  declare readonly transaction: Transaction;
  declare readonly parent: Unit | undefined;
  declare readonly name: string;
  /** It takes no new work. */
  closed = false;
  /** Its work has been undone, or is about to be. */
  discarded = false;
  /** Why it cannot be kept. A mark is the unit's own, so a savepoint's rollback never clears a sibling's failure. */
  declare doom: { readonly reason: string; readonly cause: unknown } | undefined;
  /** A part of its work is missing, which no rollback to a savepoint mends. */
  declare incomplete: boolean | undefined;
  /** A `NESTED` unit whose work has become its parent's. */
  declare merged: boolean | undefined;
  /** The calls that joined it, have used the store, and have not returned. */
  halfDone = 0;
  /** Held by each operation on the store, and by a `NESTED` call for as long as it is open. */
  declare turns: Turns | undefined;
  declare child: Unit | undefined;
  declare savepoint: DriverSavepoint | undefined;
  /** Set once a `NESTED` unit has begun to end, by its own call or by a parent that did not wait for it. */
  declare ending: Promise<Failure | undefined> | undefined;

  constructor(transaction: Transaction, parent: Unit | undefined, name: string) {
    this.transaction = transaction;
    this.parent = parent;
    this.name = name;
  }

  get isDoomed(): boolean {
    if (this.doom) return true;
    for (let unit = this.parent; unit; unit = unit.parent) if (unit.doom) return true;
    return false;
  }

  markDoomed(reason: string, cause?: unknown): void {
    this.doom ??= { reason, cause };
  }

  markIncomplete(reason: string, cause?: unknown): void {
    if (this.discarded || this.transaction.over) return;
    if (this.merged) return this.parent!.markIncomplete(reason, cause);
    this.incomplete = true;
    this.markDoomed(reason, cause);
  }

  markUnawaited(what: string, cause?: unknown): void {
    this.markIncomplete(
      `${what}, and was not awaited. Look for a missing \`await\`, or an async callback of forEach`,
      cause,
    );
  }

  /** What the call is told when it asked to keep work that is doomed. */
  doomFailure(): Failure | undefined {
    const { doom } = this;
    return doom && { error: unexpectedRollback(`${this.name} was rolled back: ${doom.reason}.`, doom.cause) };
  }

  /** The error for work that is refused. The rest can then not be kept, and the error's stack leads to that work. */
  lateWork(): HairspringError {
    const error = finished(this.name, this.transaction.aborted?.error);
    this.markUnawaited("some of its work came too late", error);
    return error;
  }

  checkOpen(): void {
    this.transaction.checkDeadline();
    if (this.closed) throw this.lateWork();
  }
}

/** A transaction in the store, with its hooks and its clock. */
export class Transaction {
  declare readonly handle: DriverTransaction;
  declare readonly name: string;
  declare readonly readOnly: boolean;
  declare readonly report: (error: unknown) => void;
  declare readonly root: Unit;
  readonly begunAt = nextMoment();
  /** The moment of its latest rollback to a savepoint that is no `NESTED` call's. */
  declare rewoundAt: number | undefined;
  declare hooks: Hooks | undefined;
  declare unawaited: UnawaitedWork | undefined;
  /** One of its operations has overlapped another, or the end of its call. */
  declare concurrent: boolean | undefined;
  /** What its call is to reject with. */
  declare failure: Failure | undefined;
  /** Its call has ended in a way that asks for a commit. */
  wantsCommit = false;
  outcome: TransactionOutcome = "unknown";
  /** Its commit or rollback has been asked for: nothing else may reach the store. */
  over = false;
  /** The store has let go of it, with its connection and locks. */
  freed = false;
  /** Why it was rolled back from outside, while its work still ran. */
  declare aborted: (Failure & { readonly outcome: Promise<TransactionOutcome> }) | undefined;
  /** The operation that has the store now. */
  declare running: Promise<unknown> | undefined;
  /** Links in the manager's list of open transactions, which is cheaper than a Set. */
  older: Transaction | undefined;
  newer: Transaction | undefined;
  declare private clock: { readonly seconds: number; readonly deadline: number; readonly timer: Timer } | undefined;
  declare private interrupt: ((error: unknown) => void) | undefined;

  constructor(handle: DriverTransaction, name: string, readOnly: boolean, report: (error: unknown) => void) {
    this.handle = handle;
    this.name = name;
    this.readOnly = readOnly;
    this.report = report;
    this.root = new Unit(this, undefined, name);
  }

  startClock(seconds: number): void {
    const timer = after(seconds, () => this.expire(seconds));
    this.clock = { seconds, deadline: performance.now() + seconds * 1000, timer };
  }

  /** Synchronous work, such as SQLite's, can pass the deadline without giving the timer a chance. */
  checkDeadline(): void {
    if (this.clock && performance.now() >= this.clock.deadline) this.expire(this.clock.seconds);
  }

  /** From here on the transaction ends as its call decides. */
  seal(): void {
    this.over = true;
    if (this.clock) clearTimeout(this.clock.timer);
  }

  /** Follows `promise`, unless time runs out first. */
  limit<R>(promise: Promise<R>): Promise<R> {
    if (!this.clock) return promise;
    return new Promise((resolve, reject) => {
      this.interrupt = reject;
      promise.then(resolve, reject);
      if (this.aborted) reject(this.aborted.error);
    });
  }

  /** Rolls back now, whatever its work is doing. */
  abort(error: Error): void {
    if (this.over) return;
    this.seal();
    this.aborted = { error, outcome: this.abortInStore() };
    for (let unit: Unit | undefined = this.root; unit; unit = unit.child) {
      unit.closed = unit.discarded = true;
      unit.turns?.dismiss(() => error);
    }
    this.interrupt?.(error);
  }

  /** Runs one operation on the store. The caller has the turn. */
  async operate<R>(operation: () => Promise<R>): Promise<R> {
    if (this.over) throw this.root.lateWork();
    try {
      const result = await (this.running = operation());
      this.checkDeadline();
      if (!this.aborted) return result;
    } catch (error) {
      if (!this.aborted) throw error;
    } finally {
      this.running = undefined;
    }
    throw this.aborted.error;
  }

  private expire(seconds: number): void {
    if (this.over) return;
    const message = `The transaction ${this.name} was rolled back: it took more than its ${seconds} s.`;
    this.abort(new HairspringError("transaction-timeout", message));
  }

  private async abortInStore(): Promise<TransactionOutcome> {
    try {
      if (this.handle.abort) await this.handle.abort();
      else {
        await this.running?.then(ignore, ignore);
        await this.handle.rollback();
      }
      return "rolledBack";
    } catch (error) {
      this.report(error);
      return "unknown";
    } finally {
      this.freed = true;
    }
  }
}

export function hooksOf(transaction: Transaction): Hooks {
  return (transaction.hooks ??= { beforeCommit: [], afterCommit: [], afterCompletion: [] });
}

export function turnsOf(unit: Unit): Turns {
  return (unit.turns ??= new Turns());
}
