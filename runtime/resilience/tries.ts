// Tells whether a try that failed has left committed work behind, which another try would do twice.
import { createAsyncStorage, followsAwait, type AsyncStorage } from "#async-storage";
import { observeCommits } from "../tx/commits.js";
import type { Transaction } from "../tx/transaction.js";

export interface Try {
  /** The name of the method's own transaction. */
  readonly transaction: string | undefined;
  hasCommitted: boolean;
  /** What calls have thrown in spite of their commit since it began. They may be any caller's. */
  readonly afterCommit: unknown[];
}

const running = /* @__PURE__ */ new Set<Try>();
/** The innermost try of a method that has a transaction. */
let storage: AsyncStorage<Try> | undefined;

function noteThrownAfterCommit(error: unknown): void {
  for (const { afterCommit } of running) afterCommit.push(error);
}

function noteCommit({ name, readOnly, failure }: Transaction): void {
  if (readOnly) return;
  if (failure) noteThrownAfterCommit(failure.error);
  const current = storage?.getStore();
  if (current?.transaction === name) current.hasCommitted = true;
}

export async function runTry<R>(current: Try, work: () => PromiseLike<R>): Promise<R> {
  observeCommits(noteCommit);
  running.add(current);
  try {
    if (current.transaction === undefined || !followsAwait) return await work();
    return await (storage ??= createAsyncStorage()).run(current, work);
  } catch (error) {
    // Advice may have thrown it, so the tries of the callers do not know it yet.
    if (current.hasCommitted) noteThrownAfterCommit(error);
    throw error;
  } finally {
    running.delete(current);
  }
}
