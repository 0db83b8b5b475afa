// Transactions where nothing can follow `await`: the current call is simply the latest one that has not settled.
import type { AsyncStorage } from "#async-storage";
import { HairspringError } from "../core/error.js";
import type { TransactionDriver } from "./driver.js";
import type { Frame } from "./frame.js";
import { settlesWithin } from "./time.js";
import { Turns } from "./turns.js";

const open: Frame[] = [];
let onAllSettled: (() => void) | undefined;
let topLevel: Turns | undefined;
let driversInUse: WeakSet<TransactionDriver> | undefined;

export function createSequentialStorage(): AsyncStorage<Frame> {
  function leave(frame: Frame): void {
    const index = open.lastIndexOf(frame);
    for (const later of open.slice(index + 1)) {
      if (later.unit === frame.unit) continue;
      for (const { unit } of [frame, later]) unit?.markDoomed("calls overlapped, which a browser cannot tell apart");
    }
    open.splice(index, 1);
    if (open.length === 0) onAllSettled?.();
  }
  return {
    getStore: () => open.at(-1),
    run(frame, work) {
      open.push(frame!);
      let result;
      try {
        return (result = work());
      } finally {
        const end = (): void => leave(frame!);
        if (result instanceof Promise) result.then(end, end);
        else end();
      }
    },
  };
}

/** A call that timed out, or was not awaited, still runs: its statements would land in the next transaction. */
async function outwaitLateCalls(seconds: number): Promise<void> {
  if (await settlesWithin(seconds, new Promise<void>((resolve) => (onAllSettled = resolve)))) return;
  throw new HairspringError(
    "transaction-busy",
    `Waited ${seconds} s for a call that outlived its transaction. In a browser, none can begin until it has ended.`,
  );
}

/** Runs a call that has no transactional caller once the one before it has ended, hooks and all. */
export async function runInSequence<R>(
  driver: TransactionDriver,
  waitSeconds: number,
  call: () => Promise<R>,
): Promise<R> {
  (driversInUse ??= new WeakSet()).add(driver);
  await (topLevel ??= new Turns()).take();
  try {
    if (open.length > 0) await outwaitLateCalls(waitSeconds);
    return await call();
  } finally {
    topLevel.pass();
  }
}

/** Once a store has had a transaction, a write outside of one may be work that it left behind. */
export function refuseStrayWrite(driver: TransactionDriver): void {
  if (!driversInUse?.has(driver)) return;
  throw new HairspringError(
    "transaction-finished",
    "In a browser, a write outside a transaction cannot be told from work that outlived one. Make it @Transactional.",
  );
}

export function cannotFollowAwait(): HairspringError {
  return new HairspringError(
    "async-context-unavailable",
    "A browser cannot follow a transaction across `await`. If nothing else uses the database while one is open, " +
      "give the transaction manager the option { sequential: true }.",
  );
}
