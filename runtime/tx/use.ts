import { followsAwait } from "#async-storage";
import { callerOf, frameOf, innermostFrame } from "./ambient.js";
import type { DriverTransaction, TransactionCaller, TransactionDriver } from "./driver.js";
import { noteUse, type ActiveFrame } from "./frame.js";
import { refuseStrayWrite } from "./sequential.js";
import { turnsOf } from "./transaction.js";

/** One operation on a store, in its two forms. */
export interface StoreOperation<T, R> {
  /** Runs it in the caller's transaction. It must not call `useStore` for the same store. */
  inside(transaction: T): Promise<R>;
  /** Runs it by itself, where the caller has no transaction. */
  outside(caller: TransactionCaller): Promise<R>;
  /** It only reads, so a browser may run it outside a transaction. */
  readonly readOnly?: boolean;
}

export async function useInFrame<T, R>(frame: ActiveFrame, operation: (transaction: T) => Promise<R>): Promise<R> {
  const { unit } = frame;
  const { transaction } = unit;
  unit.checkOpen();
  const turns = turnsOf(unit);
  const waiting = turns.take();
  if (waiting) await waiting;
  try {
    if (unit.discarded) throw unit.lateWork();
    noteUse(frame);
    return await transaction.operate(() => operation(transaction.handle as T));
  } finally {
    turns.pass();
  }
}

/**
 * How a client of your own store takes part in transactions. The operation waits for its turn in the caller's
 * transaction, and is refused with "transaction-finished" if that has ended.
 */
export async function useStore<T extends DriverTransaction, R>(
  driver: TransactionDriver<T>,
  operation: StoreOperation<T, R>,
): Promise<R> {
  const innermost = innermostFrame();
  const frame = frameOf(driver, innermost);
  if (frame) return await useInFrame(frame, (transaction: T) => operation.inside(transaction));
  if (!followsAwait && !innermost && !operation.readOnly) refuseStrayWrite(driver);
  return await operation.outside(callerOf(driver, innermost));
}
