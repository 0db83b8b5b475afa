import { followsAwait } from "#async-storage";
import { callerOf, frameOf, innermostFrame } from "./ambient.js";
import type { DriverTransaction, TransactionCaller, TransactionDriver } from "./driver.js";
import { noteUse, type ActiveFrame } from "./frame.js";
import { refuseStrayWrite } from "./sequential.js";
import { turnsOf } from "./transaction.js";
import { unawaitedWork } from "./unawaited.js";

/** One operation on a store, in its two forms. */
export interface StoreOperation<T, R> {
  /** Runs it in the caller's transaction. It must not call `useStore` for the same store. */
  inside(transaction: T): Promise<R>;
  /** Runs it by itself, where the caller has no transaction. */
  outside(caller: TransactionCaller): Promise<R>;
  /** It only reads, so a browser may run it outside a transaction. */
  readonly readOnly?: boolean;
}

/** Grows whenever this call, or one around it, returns. */
function returnsAround(frame: ActiveFrame): number {
  const { closed, transaction } = frame.unit;
  let returns = Number(closed) + Number(transaction.wantsCommit);
  for (let call = frame; call.joined; call = call.joined) if (call.ended) returns++;
  return returns;
}

export async function useInFrame<T, R>(frame: ActiveFrame, operation: (transaction: T) => Promise<R>): Promise<R> {
  const { unit } = frame;
  const { transaction } = unit;
  unit.checkOpen();
  transaction.unawaited = unawaitedWork;
  const returns = returnsAround(frame);
  const turns = turnsOf(unit);
  let hasTurn = false;
  try {
    const waiting = turns.take();
    if (waiting) {
      transaction.concurrent = true;
      await waiting;
    }
    hasTurn = true;
    if (unit.discarded) throw unit.lateWork();
    noteUse(frame);
    const result = await transaction.operate(() => operation(transaction.handle as T));
    if (returnsAround(frame) > returns) {
      transaction.concurrent = true;
      if (transaction.handle.guarded) unit.markUnawaited("a statement was still in flight when its method returned");
    }
    return result;
  } catch (error) {
    if (returnsAround(frame) > returns) unit.markUnawaited("a statement failed", error);
    else unawaitedWork.watch(unit, error);
    throw error;
  } finally {
    if (hasTurn) turns.pass();
  }
}

/** For an operation that fails without reaching the store. If nobody awaits it, its transaction rolls back. */
export function noteFailure(driver: TransactionDriver, error: unknown): void {
  const unit = frameOf(driver, innermostFrame())?.unit;
  if (!unit) return;
  unit.transaction.unawaited = unawaitedWork;
  if (unit.closed) unit.markUnawaited("a statement failed", error);
  else unawaitedWork.watch(unit, error);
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
