import type { Lifetime } from "../wiring/lifetime.js";

/** Waits that end early when their context closes. */
export class Waits {
  readonly #pending = new Set<() => void>();
  #ended: boolean;

  constructor(context: Lifetime) {
    this.#ended = context.closed;
    const close = context.close.bind(context);
    context.close = () => (this.end(), close());
  }

  end(): void {
    this.#ended = true;
    for (const interrupt of this.#pending) interrupt();
  }

  /** `begin` starts a wait, and returns what cancels it. Resolves to `false` if the context closes first. */
  until(begin: (done: () => void) => () => void): Promise<boolean> {
    return new Promise((resolve) => {
      if (this.#ended) return resolve(false);
      const settle = (inTime: boolean): void => {
        this.#pending.delete(interrupt);
        resolve(inTime);
      };
      const interrupt = (): void => (cancel(), settle(false));
      const cancel = begin(() => settle(true));
      this.#pending.add(interrupt);
    });
  }
}
