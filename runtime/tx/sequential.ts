// Transactions where nothing can follow `await`: the current call is simply the latest one that has not settled.
import type { AsyncStorage } from "#async-storage";
import { HairspringError } from "../core/error.js";
import type { TransactionDriver } from "./driver.js";
import type { Frame } from "./frame.js";
import { Turns } from "./turns.js";

let topLevel: Turns | undefined;
let driversInUse: WeakSet<TransactionDriver> | undefined;

export function createSequentialStorage(): AsyncStorage<Frame> {
  const open: Frame[] = [];
  function leave(frame: Frame): void {
    const index = open.lastIndexOf(frame);
    for (const later of open.slice(index + 1)) {
      if (later.unit === frame.unit) continue;
      for (const { unit } of [frame, later]) unit?.markDoomed("calls overlapped, which a browser cannot tell apart");
    }
    open.splice(index, 1);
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

/** Runs a call that has no transactional caller once the one before it has ended, hooks and all. */
export async function runInSequence<R>(driver: TransactionDriver, call: () => Promise<R>): Promise<R> {
  (driversInUse ??= new WeakSet()).add(driver);
  await (topLevel ??= new Turns()).take();
  try {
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
