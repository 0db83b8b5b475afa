// The layer of an `@Async` method.
import type { SmartLifecycle } from "../lifecycle/contracts.js";
import { settlesWithin } from "../tx/time.js";
import { waitBeforeClose } from "../wiring/drain.js";
import type { Lifetime } from "../wiring/lifetime.js";
import { BACKGROUND_PHASE, detached } from "./background.js";
import type { ReportError } from "./errors.js";

/** As long as a phase gets to stop. */
const LATE_WAIT_SECONDS = 30;

export interface AsyncRunner extends SmartLifecycle {
  /** For a method that returns nothing. */
  launch(task: string, work: () => unknown): void;
  /** For one that returns `Promise<void>`. */
  launchAndResolve(task: string, work: () => unknown): Promise<void>;
  /** For one that promises a result. */
  submit(task: string, work: () => unknown): Promise<unknown>;
}

export function asyncRunner(context: Lifetime, report: ReportError): AsyncRunner {
  const running = new Set<Promise<unknown>>();
  let isOverdue = false;

  async function idle(): Promise<void> {
    isOverdue = true;
    while (running.size > 0) await Promise.all(running);
    isOverdue = false;
  }

  /** A bean may make a call as it stops, or as it is destroyed. A wait that has been given up is not repeated. */
  function awaitLateCalls(): Promise<void> | undefined {
    if (running.size === 0 || isOverdue) return undefined;
    return settlesWithin(LATE_WAIT_SECONDS, idle()).then((inTime) => {
      if (!inTime) console.error(`The context has waited ${LATE_WAIT_SECONDS} seconds for @Async methods, and closes.`);
    });
  }
  waitBeforeClose(context, awaitLateCalls);
  context.onClose(awaitLateCalls);

  function submit(task: string, work: () => unknown): Promise<unknown> {
    if (context.ended) context.assertOpen();
    return detached(() => {
      // After a timer, so that a caller which awaits the call goes on first too.
      const result = new Promise((resolve) => setTimeout(resolve)).then(work);
      const done: Promise<unknown> = result.catch((error) => report(error, task)).then(() => running.delete(done));
      running.add(done);
      return result;
    });
  }

  return {
    // Just below schedules and durable listeners, which may make calls until they stop.
    phase: BACKGROUND_PHASE - 1,
    start() {},
    stop: idle,
    submit,
    launch: (task, work) => void submit(task, work),
    launchAndResolve: async (task, work) => void submit(task, work),
  };
}
