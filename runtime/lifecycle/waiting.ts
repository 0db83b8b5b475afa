// Steps that may or may not give a promise. Only a promise is waited for, so `createContextSync` can run them too.
import { outside } from "../core/ambient.js";
import { HairspringError } from "../core/error.js";

/** Each `yield` is an `await` that costs no turn where there is no promise. */
export type Steps = Generator<unknown, void, unknown>;

/** A timer fires at once if it is given more. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Runs outside any scope or transaction, which a timer that a step sets would otherwise keep. */
export function runSteps(steps: Steps, settled?: unknown): Promise<unknown> | undefined {
  for (let step = outside(() => steps.next(settled)); !step.done;) {
    const { value } = step;
    if (isThenable(value)) return Promise.resolve(value).then((result) => runSteps(steps, result));
    step = outside(() => steps.next(value));
  }
  return undefined;
}

/** Rejects if `work` is a promise that has not settled in time. `failure` begins the message. */
export function within(work: unknown, limitMs: number, failure: string): Promise<unknown> | undefined {
  if (!isThenable(work)) return undefined;
  if (limitMs > LONGEST_TIMER_MS) return Promise.resolve(work);
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(new HairspringError("phase-timeout", `${failure} within ${limitMs} ms.`));
      // Nobody is left to be told of a later failure.
      work.then(undefined, console.error);
    }, limitMs);
    void Promise.resolve(work)
      .then(resolve, reject)
      .then(() => clearTimeout(timer));
  });
}
