// Where the current frame is kept. `bindToScope` reads it, so this file imports nothing else of transactions.
import { followsAwait, type AsyncStorage } from "#async-storage";
import type { Frame } from "./frame.js";

let storage: AsyncStorage<Frame> | undefined;

export function frameStorage(create: () => AsyncStorage<Frame>): AsyncStorage<Frame> {
  return (storage ??= create());
}

export function innermostFrame(): Frame | undefined {
  return storage?.getStore();
}

/** Runs `work` with no link to its caller's transactions, so that it may wait for a connection that they hold. */
export function withoutFrames<R>(work: () => R): R {
  return followsAwait && storage ? storage.run(undefined, work) : work();
}

/** Under the guard, a transaction that did not commit stays, so that the rest of its work is refused. */
function isLeftBehind({ unit }: Frame): boolean {
  if (!unit?.transaction.over) return false;
  const { handle, outcome } = unit.transaction;
  return !handle.guarded || outcome === "committed";
}

/** A NESTED call that has ended leaves its callbacks to its caller. Under the guard, one that was undone does not. */
function hasHandedBack({ unit }: Frame): boolean {
  if (!unit?.parent) return false;
  return unit.discarded ? !unit.transaction.handle.guarded : unit.merged === true;
}

/** A call without a transaction has no known end, so it does not hide the transaction of whoever calls back. */
function outranksCaller(frame: Frame): boolean {
  let around: Frame | undefined = frame;
  while (around?.driver && !around.unit) around = around.outer;
  if (around?.unit && !isLeftBehind(around)) return true;
  return !frame.unit && !innermostFrame() && (!around?.unit || around.driver === frame.driver);
}

/** Runs `work` in the call that `bound` was taken from, while its transaction is open, and otherwise as it is called. */
export function resumeFrame<R>(bound: Frame | undefined, work: () => R): R {
  let frame = bound;
  while (frame && hasHandedBack(frame)) frame = frame.outer;
  // A transaction on another store may be open around one that has ended.
  const ended = frame && isLeftBehind(frame) ? frame : undefined;
  if (ended) while (frame && frame.driver === ended.driver) frame = frame.outer;
  // In a browser, an open transaction is the current one anyway.
  return followsAwait && frame && outranksCaller(frame) ? storage!.run(frame, work) : work();
}
