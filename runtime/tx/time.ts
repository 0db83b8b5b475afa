import { ignore } from "./errors.js";

export type Timer = ReturnType<typeof setTimeout>;

// setTimeout fires at once when it is given more.
const LONGEST_DELAY = 2 ** 31 - 1;

export function after(seconds: number, action: () => void): Timer {
  return setTimeout(action, Math.min(seconds * 1000, LONGEST_DELAY));
}

/** Whether the promise settles, either way, in time. */
export function settlesWithin(seconds: number, promise: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = after(seconds, () => resolve(false));
    void promise.then(ignore, ignore).then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
