// The slower ways in which a transaction ends. The manager keeps the common one in a single function, for speed.
import { runIn } from "./ambient.js";
import type { TransactionOutcome } from "./contracts.js";
import type { Failure } from "./errors.js";
import type { ActiveFrame, Frame } from "./frame.js";
import type { Hooks, Transaction } from "./transaction.js";

export function runBeforeCommit(frame: ActiveFrame, hooks: Hooks): Promise<void> {
  return runIn(frame, async () => {
    // A hook may add hooks, and the loop sees them.
    for (const hook of hooks.beforeCommit) if (!frame.isRollbackOnly && !frame.unit.closed) await hook();
  });
}

/** Runs every hook, whichever throw. Resolves to the first error of an `afterCommit` hook. */
export function runAfterHooks(
  { driver, outer, waitSeconds, unit: { transaction } }: ActiveFrame,
  hooks: Hooks,
  outcome: TransactionOutcome,
): Promise<Failure | undefined> {
  const clean: Frame = { driver, unit: undefined, outer, waitSeconds };
  return runIn(clean, async () => {
    let failure: Failure | undefined;
    for (const hook of outcome === "committed" ? hooks.afterCommit : []) {
      try {
        await hook();
      } catch (error) {
        if (failure) transaction.report(error);
        else failure = { error };
      }
    }
    for (const hook of hooks.afterCompletion) {
      try {
        await hook(outcome);
      } catch (error) {
        transaction.report(error);
      }
    }
    return failure;
  });
}

/** The transactions that a manager has begun and not yet ended. */
export class OpenTransactions {
  /** Counts the calls too that still wait to begin, or run their hooks. */
  calls = 0;
  #lastTicket = 0;
  #newest: Transaction | undefined;
  readonly #watchers: ((ticket: number) => void)[] = [];

  add(transaction: Transaction): void {
    transaction.older = this.#newest;
    if (this.#newest) this.#newest.newer = transaction;
    this.#newest = transaction;
  }

  remove(transaction: Transaction): void {
    const { older, newer } = transaction;
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
    transaction.older = transaction.newer = undefined;
  }

  /** Returns the ticket to give to `endCall`. */
  beginCall(): number {
    this.calls++;
    return ++this.#lastTicket;
  }

  endCall(ticket: number): void {
    this.calls--;
    for (const watcher of this.#watchers) watcher(ticket);
  }

  idle(): Promise<void> {
    return this.#when(() => this.calls === 0);
  }

  /** Resolves when the calls that are in flight now have ended, whatever begins meanwhile. */
  presentCallsEnded(): Promise<void> {
    const last = this.#lastTicket;
    let left = this.calls;
    return this.#when((ticket) => (ticket <= last ? --left : left) === 0);
  }

  async abortAll(error: (name: string) => Error): Promise<void> {
    const outcomes = [];
    for (let transaction = this.#newest; transaction; transaction = transaction.older) {
      transaction.abort(error(transaction.name));
      outcomes.push(transaction.aborted?.outcome);
    }
    await Promise.all(outcomes);
  }

  #when(isDone: (endedTicket: number) => boolean): Promise<void> {
    return new Promise((resolve) => {
      if (this.calls === 0) resolve();
      else this.#watchers.push((ticket) => isDone(ticket) && resolve());
    });
  }
}
