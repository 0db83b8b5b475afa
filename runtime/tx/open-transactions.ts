import type { Transaction } from "./transaction.js";

/** The transactions that a manager has begun and not yet ended. Every call passes here, and `#private` is slower. */
export class OpenTransactions {
  /** Counts the calls too that still wait to begin, or run their hooks. */
  calls = 0;
  private lastTicket = 0;
  private newest: Transaction | undefined;
  private readonly watchers: ((ticket: number) => void)[] = [];

  add(transaction: Transaction): void {
    transaction.older = this.newest;
    if (this.newest) this.newest.newer = transaction;
    this.newest = transaction;
  }

  remove(transaction: Transaction): void {
    const { older, newer } = transaction;
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else this.newest = older;
    transaction.older = transaction.newer = undefined;
  }

  /** Returns the ticket to give to `endCall`. */
  beginCall(): number {
    this.calls++;
    return ++this.lastTicket;
  }

  endCall(ticket: number): void {
    this.calls--;
    for (const watcher of this.watchers) watcher(ticket);
  }

  idle(): Promise<void> {
    return this.when(() => this.calls === 0);
  }

  /** Resolves when the calls that are in flight now have ended, whatever begins meanwhile. */
  presentCallsEnded(): Promise<void> {
    const last = this.lastTicket;
    let left = this.calls;
    return this.when((ticket) => (ticket <= last ? --left : left) === 0);
  }

  async abortAll(error: (name: string) => Error): Promise<void> {
    const outcomes = [];
    for (let transaction = this.newest; transaction; transaction = transaction.older) {
      transaction.abort(error(transaction.name));
      outcomes.push(transaction.aborted?.outcome);
    }
    await Promise.all(outcomes);
  }

  private when(isDone: (endedTicket: number) => boolean): Promise<void> {
    return new Promise((resolve) => {
      if (this.calls === 0) resolve();
      else this.watchers.push((ticket) => isDone(ticket) && resolve());
    });
  }
}
