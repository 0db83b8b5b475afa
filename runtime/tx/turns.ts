import { after, type Timer } from "./time.js";

/** How long others wait for one holder of the turn, and what they are told then. */
export interface Patience {
  readonly seconds: number;
  error(): Error;
}

interface Waiter {
  readonly patience: Patience | undefined;
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;
  next: Waiter | undefined;
}

/** A first-come, first-served lock. The bound is on each holder, so a long queue that moves never times out. */
export class Turns {
  taken = false;
  #patience: Patience | undefined;
  #first: Waiter | undefined;
  #last: Waiter | undefined;
  #timer: Timer | undefined;

  /** Someone is waiting for the turn. */
  get isWanted(): boolean {
    return this.#first !== undefined;
  }

  /** Returns nothing if the turn was free. Without `patience`, others wait for this holder as long as it takes. */
  take(patience?: Patience): Promise<void> | undefined {
    if (!this.taken) {
      this.taken = true;
      this.#patience = patience;
      return undefined;
    }
    return new Promise((resolve, reject) => {
      const waiter: Waiter = { patience, resolve, reject, next: undefined };
      if (this.#last) this.#last.next = waiter;
      else this.#first = waiter;
      this.#last = waiter;
      this.#watch();
    });
  }

  pass(): void {
    this.#stopWatching();
    const waiter = this.#first;
    this.taken = waiter !== undefined;
    if (!waiter) return;
    this.#patience = waiter.patience;
    this.#first = waiter.next;
    if (this.#first) this.#watch();
    else this.#last = undefined;
    waiter.resolve();
  }

  /** Turns away all who wait, and lifts the bound on the holder. */
  dismiss(error: () => Error): void {
    this.#patience = undefined;
    this.#reject(error);
  }

  #reject(error: () => Error): void {
    this.#stopWatching();
    for (let waiter = this.#first; waiter; waiter = waiter.next) waiter.reject(error());
    this.#first = this.#last = undefined;
  }

  #watch(): void {
    const patience = this.#patience;
    if (patience) this.#timer ??= after(patience.seconds, () => this.#reject(patience.error));
  }

  #stopWatching(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
