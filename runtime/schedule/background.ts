// What all work in the background needs: to be free of whoever began it, and to wait without holding up a close.
import { outside } from "../core/ambient.js";
import { withoutFrames } from "../tx/storage.js";

/** Work in the background starts after the beans that it uses, and stops before them. */
export const BACKGROUND_PHASE = 2 ** 30;

/** A timer fires at once if it is given more. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Runs `work` outside every scope and transaction, for a caller that does not wait for it. */
export function detached<R>(work: () => R): R {
  return outside(() => withoutFrames(work));
}

/** Sleeps that can be cut short. */
export class Sleeper {
  stopped = false;
  readonly #sleeping = new Set<() => void>();

  /** Gives whether the work should go on. It always lets other timers and I/O have their turn. */
  sleep(ms: number): Promise<boolean> {
    if (this.stopped) return Promise.resolve(false);
    return new Promise((resolve) => {
      let timer: ReturnType<typeof setTimeout>;
      const wake = (): void => {
        clearTimeout(timer);
        this.#sleeping.delete(wake);
        resolve(!this.stopped);
      };
      const wait = (left: number): void => {
        const next = left > LONGEST_TIMER_MS ? () => wait(left - LONGEST_TIMER_MS) : wake;
        timer = setTimeout(next, Math.max(0, Math.min(left, LONGEST_TIMER_MS)));
      };
      this.#sleeping.add(wake);
      wait(ms);
    });
  }

  wake(): void {
    for (const wake of this.#sleeping) wake();
  }

  stop(): void {
    this.stopped = true;
    this.wake();
  }
}
