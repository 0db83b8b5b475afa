import { createAsyncStorage, followsAwait, type AsyncStorage } from "#async-storage";
import { addAmbientExit } from "../core/ambient.js";
import type { TransactionCaller, TransactionDriver } from "./driver.js";
import type { ActiveFrame, Frame } from "./frame.js";
import { createSequentialStorage } from "./sequential.js";
import { frameStorage, innermostFrame } from "./storage.js";
import type { Transaction } from "./transaction.js";

export { innermostFrame };

export const DEFAULT_WAIT_SECONDS = 10;
const NONE: readonly never[] = [];

function createStorage(): AsyncStorage<Frame> {
  addAmbientExit((work) => {
    const outer = innermostFrame();
    // The link stays, so that a store can tell that this work would wait for its own caller.
    return outer ? enter({ driver: undefined, unit: undefined, outer, waitSeconds: outer.waitSeconds }, work) : work();
  });
  return followsAwait ? createAsyncStorage() : createSequentialStorage();
}

function enter<R>(frame: Frame, work: () => R): R {
  return frameStorage(createStorage).run(frame, work);
}

/** A lazy thenable, such as an ORM's query, starts when it is adopted, so that must happen inside the frame. */
export function runIn<R>(frame: Frame, work: () => R | PromiseLike<R>): Promise<R> {
  return enter(frame, () => Promise.resolve(work()));
}

/** In a browser, keeps a call that has returned current while it ends, so that work it left behind is seen as its own. */
export function stayIn<R>(frame: Frame, ending: Promise<R>): Promise<R> {
  return followsAwait ? ending : runIn(frame, () => ending);
}

/** The innermost call that has a transaction on this store, even a finished one, unless that is hidden. */
export function frameOf(driver: TransactionDriver, from: Frame | undefined): ActiveFrame | undefined {
  for (let frame = from; frame?.driver; frame = frame.outer) {
    if (frame.driver === driver) return frame.unit && (frame as ActiveFrame);
  }
  return undefined;
}

/** The same, on any store. */
export function activeFrame(): ActiveFrame | undefined {
  const innermost = innermostFrame();
  for (let frame = innermost; frame?.driver; frame = frame.outer) {
    if (frame.unit && frameOf(frame.driver, innermost) === frame) return frame as ActiveFrame;
  }
  return undefined;
}

/** What a new frame of `driver` links to. Jobs that each schedule the next must not keep every frame before them. */
export function outerFor(driver: TransactionDriver, from: Frame | undefined): Frame | undefined {
  let frame = from;
  while (frame?.driver === driver && (frame.unit?.transaction.freed ?? true)) frame = frame.outer;
  return frame;
}

export function suspendedOn(driver: TransactionDriver, from: Frame | undefined): TransactionCaller["suspended"] {
  if (!from) return NONE;
  const held = new Set<Transaction>();
  for (let frame: Frame | undefined = from; frame; frame = frame.outer) {
    if (frame.driver === driver && frame.unit && !frame.unit.transaction.over) held.add(frame.unit.transaction);
  }
  return Array.from(held, ({ name, readOnly }) => ({ name, readOnly }));
}

export function callerOf(driver: TransactionDriver, from: Frame | undefined): TransactionCaller {
  return { suspended: suspendedOn(driver, from), waitSeconds: from?.waitSeconds ?? DEFAULT_WAIT_SECONDS };
}
