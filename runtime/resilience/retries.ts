import { HairspringError } from "../core/error.js";
import type { Class } from "../core/markers.js";
import { isOutcomeUnknown } from "../tx/errors.js";
import type { ActiveFrame } from "../tx/frame.js";
import { openFrames } from "../tx/open-frames.js";
import { after } from "../tx/time.js";
import type { Context } from "../wiring/context.js";
import type { RetryOptions } from "./index.js";
import { runTry, type Try } from "./tries.js";
import { Waits } from "./waits.js";

export interface RetryPolicy extends RetryOptions {
  /** The method's, for messages. */
  readonly name: string;
  /** The method suspends its caller's transaction, so the state of that does not matter. */
  readonly suspends?: boolean;
  /** The name of the method's transaction, if it has one. */
  readonly transaction?: string;
}

/** An error and its causes, which may form a circle. */
function chainOf(error: unknown): unknown[] {
  const chain = new Set([error]);
  for (const link of chain) {
    const cause = (link as Error | null | undefined)?.cause;
    if (cause !== undefined) chain.add(cause);
  }
  return [...chain];
}

function isRetried({ includes = [], excludes = [] }: RetryPolicy, { afterCommit }: Try, error: unknown): boolean {
  const chain = chainOf(error);
  const isInChain = (type: Class): boolean => chain.some((link) => link instanceof type);
  // Such a try has committed, or may have, and another would do its work twice.
  if (chain.some((link) => afterCommit.includes(link) || isOutcomeUnknown(link))) return false;
  return (includes.length === 0 || includes.some(isInChain)) && !excludes.some(isInChain);
}

/** The wait before a retry, counted from 0. */
function delayOf(policy: RetryPolicy, retry: number): number {
  const { delayMs = 1000, multiplier = 1, maxDelayMs = Infinity, jitterMs = 0 } = policy;
  const first = Math.min(delayMs, maxDelayMs);
  const growth = first > 0 ? Math.min(multiplier ** retry, maxDelayMs / first, Number.MAX_SAFE_INTEGER) : 1;
  const low = Math.max((first - jitterMs) * growth, first);
  const high = Math.min((first + jitterMs) * growth, maxDelayMs);
  return low + Math.random() * (high - low);
}

function isDoomed({ isRollbackOnly, unit }: ActiveFrame): boolean {
  return isRollbackOnly || unit.closed || unit.transaction.handle.broken === true;
}

/** Runs a context's `@Retryable` methods. */
export class Retries {
  readonly #waits: Waits;

  constructor(context: Context) {
    const waits = (this.#waits = new Waits(context));
    context.endDelays = () => waits.end();
  }

  async run<R>(policy: RetryPolicy, work: () => PromiseLike<R>): Promise<R> {
    const callers = policy.suspends ? [] : openFrames();
    for (let retry = 0; ; retry++) {
      const current: Try = { transaction: policy.transaction, hasCommitted: false, afterCommit: [] };
      try {
        return await runTry(current, work);
      } catch (error) {
        const isLast = retry >= (policy.maxRetries ?? 3);
        if (isLast || !isRetried(policy, current, error) || callers.some(isDoomed)) throw error;
        if (!(await this.#sleep(delayOf(policy, retry)))) {
          const message = `${policy.name} failed, and is not tried again: its context is closed.`;
          throw new HairspringError("context-closed", message, { cause: error });
        }
        if (callers.some(isDoomed)) throw error;
      }
    }
  }

  #sleep(milliseconds: number): Promise<boolean> {
    return this.#waits.until((done) => {
      const timer = after(milliseconds / 1000, done);
      return () => clearTimeout(timer);
    });
  }
}
