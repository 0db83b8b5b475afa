import { HairspringError } from "../core/error.js";

/** A context or a scope: it destroys its beans in the reverse of the order in which they started. */
export class Lifetime {
  closed = false;
  /** Closed, and its beans are destroyed. */
  ended = false;
  /** Runs before the beans are destroyed: see drain.ts. */
  declare drain: ((errors: unknown[]) => unknown) | undefined;
  readonly steps: (() => unknown)[] = [];

  /** Adds one bean's destroy steps, in the order in which they run. */
  onClose(...steps: (() => unknown)[]): void {
    this.steps.push(...steps.reverse());
  }

  assertOpen(): void {
    if (this.closed) throw new HairspringError("context-closed", "The context is closed.");
  }

  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    const errors: unknown[] = [];
    const draining = this.drain?.(errors);
    if (draining) await draining;
    for (let step; (step = this.steps.pop());) {
      try {
        // Only promises are awaited, so that a failed synchronous start is cleaned up before it throws.
        const result = step() as PromiseLike<unknown> | undefined;
        if (result?.then) await result;
      } catch (error) {
        errors.push(error);
      }
    }
    this.ended = true;
    if (errors.length > 0) throw new AggregateError(errors, "Some beans failed to close.");
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
