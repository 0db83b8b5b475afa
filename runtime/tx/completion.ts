// The steps by which a transaction ends once its work has settled, in their order. They leave `failure` and `outcome`.
import { runIn, stayIn } from "./ambient.js";
import { rollsBack, type TransactionDefinition } from "./definition.js";
import { ignore, isOutcomeUnknown, outcomeUnknown, type Failure } from "./errors.js";
import type { ActiveFrame, Frame } from "./frame.js";
import { closeUnit } from "./participants.js";
import { after } from "./time.js";
import type { Hooks, Transaction } from "./transaction.js";

/** Runs the `beforeCommit` hooks, and takes no more work. Returns a promise only if there is something to wait for. */
export function prepareToEnd(frame: ActiveFrame, definition: TransactionDefinition): Promise<unknown> | undefined {
  const { transaction } = frame.unit;
  const { failure, hooks } = transaction;
  transaction.wantsCommit = !failure || !rollsBack(definition, failure.error);
  return transaction.wantsCommit && hooks ? closeAfterHooks(frame, hooks) : close(frame);
}

async function closeAfterHooks(frame: ActiveFrame, hooks: Hooks): Promise<void> {
  const { transaction } = frame.unit;
  const running = runIn(frame, async () => {
    // A hook may add hooks, and the loop sees them.
    for (const hook of hooks.beforeCommit) if (!frame.isRollbackOnly && !frame.unit.closed) await hook();
  });
  try {
    await transaction.limit(running);
  } catch (error) {
    transaction.failure = { error };
    transaction.wantsCommit = false;
  }
  await close(frame);
}

function close(frame: ActiveFrame): Promise<unknown> | undefined {
  const { unit, rollbackAsked } = frame;
  const { transaction } = unit;
  transaction.wantsCommit &&= !rollbackAsked;
  const draining = closeUnit(unit, transaction.wantsCommit && !unit.doom);
  return draining && transaction.limit(stayIn(frame, draining)).catch(ignore);
}

/** After this nothing can abort it. Tells whether it is to be committed. */
export function sealToCommit(transaction: Transaction): boolean {
  transaction.checkDeadline();
  transaction.seal();
  return transaction.wantsCommit && !transaction.aborted && !transaction.root.doom;
}

export function noteFailedCommit(transaction: Transaction, error: unknown): void {
  const { rolledBack } = transaction.handle;
  transaction.root.discarded = true;
  transaction.outcome = rolledBack ? "rolledBack" : "unknown";
  transaction.failure = { error: rolledBack ? error : outcomeUnknown(transaction.name, error) };
}

export async function rollBack(transaction: Transaction): Promise<void> {
  const { root, aborted } = transaction;
  if (aborted) {
    transaction.failure = aborted;
    transaction.outcome = await aborted.outcome;
    return;
  }
  root.discarded = true;
  if (transaction.wantsCommit) transaction.failure = root.doomFailure();
  try {
    await transaction.handle.rollback();
    transaction.outcome = "rolledBack";
  } catch (error) {
    const { failure } = transaction;
    if (failure && failure.error !== error) transaction.report(error);
    // The caller's own error would pass for a rollback, which is wrong if the store may have committed.
    if (failure && !isOutcomeUnknown(error)) return;
    transaction.failure = { error: outcomeUnknown(transaction.name, (failure ?? { error }).error) };
  }
}

/** Runs every hook, whichever throw. The first error of an `afterCommit` hook is the call's. */
export function runAfterHooks({ driver, outer, waitSeconds, unit }: ActiveFrame, hooks: Hooks): Promise<void> {
  const { transaction } = unit;
  const { outcome } = transaction;
  const clean: Frame = { driver, unit: undefined, outer, waitSeconds };
  return runIn(clean, async () => {
    let failure: Failure | undefined;
    for (const hook of outcome === "committed" ? hooks.afterCommit : []) {
      try {
        await hook();
      } catch (error) {
        if (failure) transaction.report(error);
        else transaction.failure = failure = { error };
      }
    }
    for (const hook of hooks.afterCompletion) {
      try {
        await hook(outcome);
      } catch (error) {
        transaction.report(error);
      }
    }
  });
}

/** Throws the call's error, unless there is to be another attempt. */
export function backOffOrThrow(
  { failure, outcome, aborted, handle }: Transaction,
  { retries = 0 }: TransactionDefinition,
  attempt: number,
): Promise<void> {
  const { error } = failure!;
  if (attempt >= retries || outcome !== "rolledBack" || aborted || !handle.isRetryable?.(error)) throw error;
  // Random, so that the transactions that met do not meet again.
  return new Promise((resolve) => after(Math.random() * Math.min(0.005 * 2 ** attempt, 0.5), resolve));
}
