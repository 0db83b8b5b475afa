// What generated code calls for transactions.
import { activeFrame } from "../tx/ambient.js";
import type { TransactionPhase } from "../tx/annotations.js";
import type { TransactionManager } from "../tx/contracts.js";
import type { Lifetime } from "./lifetime.js";
import { waitBeforeClose } from "./drain.js";

export { inTransactionScope } from "./transaction-scope.js";

/** Makes a context wait for a manager's transactions before it destroys the beans that they use. */
export function finishBeforeClose(manager: unknown, context: Lifetime): void {
  const ours = manager as { finishCallsInFlight?(): Promise<void> | undefined } | undefined;
  if (ours?.finishCallsInFlight) waitBeforeClose(context, () => ours.finishCallsInFlight!());
}

/** Hands events to a `@TransactionalEventListener` when the publisher's transaction reaches the phase. */
export function inPhase(phase: TransactionPhase, fallbackExecution: boolean): (deliver: () => unknown) => unknown {
  return (deliver) => deliverInPhase(phase, fallbackExecution, deliver);
}

function deliverInPhase(phase: TransactionPhase, fallbackExecution: boolean, deliver: () => unknown): unknown {
  const frame = activeFrame();
  if (!frame) return fallbackExecution ? deliver() : undefined;
  if (phase === "BEFORE_COMMIT") return frame.beforeCommit(deliver);
  if (phase === "AFTER_COMPLETION") return frame.afterCompletion(() => deliver());
  if (phase === "AFTER_ROLLBACK") return frame.afterCompletion((outcome) => outcome === "rolledBack" && deliver());
  // As in Spring, a listener's failure does not make a call that committed look as if it had not.
  return frame.afterCommit(async () => {
    try {
      await deliver();
    } catch (error) {
      frame.unit.transaction.report(error);
    }
  });
}

/** Runs `work` in a transaction of its own that is always rolled back, and gives its result. */
export async function runAndRollBack<R>(manager: TransactionManager, work: () => R): Promise<Awaited<R>> {
  // Throwing is the one way to roll back that every manager knows.
  const signal = new Error("The test has ended, so its transaction is rolled back.");
  let result: Awaited<R> | undefined;
  try {
    await manager.run({ propagation: "REQUIRES_NEW", name: "withContext" }, async () => {
      result = await work();
      throw signal;
    });
  } catch (error) {
    if (error !== signal) throw error;
  }
  return result as Awaited<R>;
}
