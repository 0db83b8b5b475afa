import type { Transaction } from "./transaction.js";

/** Told of each transaction that has committed, after its hooks and before its call ends. */
export let commitObserver: ((transaction: Transaction) => void) | undefined;

export function observeCommits(observer: (transaction: Transaction) => void): void {
  commitObserver = observer;
}
