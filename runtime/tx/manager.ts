/// <reference lib="esnext.disposable" preserve="true" />
import { followsAwait } from "#async-storage";
import { HairspringError } from "../core/error.js";
import { DEFAULT_WAIT_SECONDS, frameOf, innermostFrame, outerFor, runIn, suspendedOn } from "./ambient.js";
import { OpenTransactions, runAfterHooks, runBeforeCommit } from "./completion.js";
import type { TransactionManager, TransactionManagerOptions, TransactionOutcome } from "./contracts.js";
import { checkDefinition, checkSeconds, invalidDefinition, rollsBack } from "./definition.js";
import type { TransactionDefinition } from "./definition.js";
import type { TransactionDriver } from "./driver.js";
import { ignore, illegalState, isOutcomeUnknown, outcomeUnknown, type Failure } from "./errors.js";
import { ActiveFrame, type Frame } from "./frame.js";
import { closeUnit, runJoined, runNested } from "./participants.js";
import { cannotFollowAwait, runInSequence } from "./sequential.js";
import { after, settlesWithin } from "./time.js";
import { Transaction } from "./transaction.js";

const DEFAULTS: TransactionDefinition = {};

function closedError(message: string): HairspringError {
  return new HairspringError("context-closed", message);
}

function rolledBackByClose(name: string): HairspringError {
  return closedError(`The transaction ${name} was rolled back: its manager closed.`);
}

/** Random, so that the transactions that met do not meet again. */
function backOff(attempt: number): Promise<void> {
  return new Promise((resolve) => after(Math.random() * Math.min(0.005 * 2 ** attempt, 0.5), resolve));
}

/** Spring's transactions over any store that has a `TransactionDriver`. Managers of one driver share transactions. */
export class DriverTransactionManager implements TransactionManager, AsyncDisposable {
  readonly #driver: TransactionDriver;
  readonly #waitSeconds: number;
  readonly #sequential: boolean;
  readonly #report: (error: unknown) => void;
  readonly #open = new OpenTransactions();
  #closing: Promise<void> | undefined;
  #closed = false;
  /** Its context has already waited in vain for the calls in flight. */
  #overdue = false;

  constructor(driver: TransactionDriver, options: TransactionManagerOptions = {}) {
    const { waitSeconds = DEFAULT_WAIT_SECONDS, sequential = false, onError } = options;
    checkSeconds("waitSeconds", waitSeconds);
    this.#driver = driver;
    this.#waitSeconds = waitSeconds;
    this.#sequential = sequential;
    this.#report = (error) => {
      try {
        if (onError) return onError(error);
      } catch (second) {
        console.error("The onError of a transaction manager threw:", second);
      }
      console.error("An error at the end of a transaction had no caller to go to:", error);
    };
  }

  /** Runs `work` in the caller's transaction, or in a new one that commits when it resolves. */
  run<R>(work: () => Promise<R>): Promise<R>;
  /** Runs `work` as the definition says. */
  run<R>(definition: TransactionDefinition, work: () => Promise<R>): Promise<R>;
  run<R>(first: TransactionDefinition | (() => Promise<R>), second?: () => Promise<R>): Promise<R> {
    const definition = typeof first === "function" ? DEFAULTS : first;
    const work = typeof first === "function" ? first : second;
    try {
      if (typeof work !== "function") throw invalidDefinition("The work", "a function", work);
      checkDefinition(definition);
      const innermost = innermostFrame();
      if (followsAwait) return this.#propagate(definition, work, innermost);
      if (!this.#sequential) throw cannotFollowAwait();
      if (innermost) return this.#propagate(definition, work, innermost);
      return runInSequence(this.#driver, this.#waitSeconds, () => this.#propagate(definition, work, undefined));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Refuses new transactions, gives the open ones `waitSeconds` to end, and rolls back those that have not. */
  [Symbol.asyncDispose](): Promise<void> {
    return (this.#closing ??= settlesWithin(this.#overdue ? 0 : this.#waitSeconds, this.#open.idle()).then(() => {
      this.#closed = true;
      return this.#open.abortAll(rolledBackByClose);
    }));
  }

  /** @internal A closing context calls it before it destroys any bean. Destroy methods may still begin transactions. */
  finishCallsInFlight(): Promise<void> | undefined {
    if (this.#open.calls === 0) return undefined;
    return settlesWithin(this.#waitSeconds, this.#open.presentCallsEnded()).then(async (inTime) => {
      this.#overdue = !inTime;
      if (!inTime) await this.#open.abortAll(rolledBackByClose);
    });
  }

  #propagate<R>(definition: TransactionDefinition, work: () => Promise<R>, innermost: Frame | undefined): Promise<R> {
    const { propagation = "REQUIRED", name = "A call" } = definition;
    const caller = frameOf(this.#driver, innermost);
    if (propagation !== "REQUIRES_NEW" && propagation !== "NOT_SUPPORTED") caller?.unit.checkOpen();
    switch (propagation) {
      case "REQUIRED":
        return caller ? runJoined(caller, innermost, definition, work) : this.#begin(definition, work, innermost, 0);
      case "REQUIRES_NEW":
        return this.#begin(definition, work, innermost, 0);
      case "NESTED":
        return caller ? runNested(caller, innermost, definition, work) : this.#begin(definition, work, innermost, 0);
      case "SUPPORTS":
        return caller ? runJoined(caller, innermost, definition, work) : this.#without(work, innermost);
      case "NOT_SUPPORTED":
        return this.#without(work, innermost);
      case "MANDATORY":
        if (caller) return runJoined(caller, innermost, definition, work);
        throw illegalState(`${name} is MANDATORY, but its caller has no transaction.`);
      case "NEVER":
        if (!caller) return this.#without(work, innermost);
        throw illegalState(`${name} is NEVER, but it was called in the transaction ${caller.unit.transaction.name}.`);
    }
  }

  #without<R>(work: () => Promise<R>, innermost: Frame | undefined): Promise<R> {
    const driver = this.#driver;
    return runIn({ driver, unit: undefined, outer: outerFor(driver, innermost), waitSeconds: this.#waitSeconds }, work);
  }

  // Promises are the main cost under AsyncLocalStorage, so the common path awaits only begin, the work and commit.
  async #begin<R>(
    definition: TransactionDefinition,
    work: () => Promise<R>,
    innermost: Frame | undefined,
    attempt: number,
  ): Promise<R> {
    const { isolation = "DEFAULT", readOnly = false, name = "(unnamed)", timeoutSeconds, retries = 0 } = definition;
    const driver = this.#driver;
    const waitSeconds = this.#waitSeconds;
    // While it closes, the calls in flight may still need transactions of their own.
    if (this.#closed || (this.#closing && !innermost && attempt === 0)) {
      throw closedError(`The transaction ${name} cannot begin: its manager is closed.`);
    }
    const ticket = this.#open.beginCall();
    try {
      const handle = await driver.begin({
        isolation,
        readOnly,
        waitSeconds,
        suspended: suspendedOn(driver, innermost),
      });
      const transaction = new Transaction(handle, name, readOnly, this.#report);
      const { root } = transaction;
      const frame = new ActiveFrame(driver, root, outerFor(driver, innermost), waitSeconds, undefined);
      this.#open.add(transaction);
      if (timeoutSeconds !== undefined) transaction.startClock(timeoutSeconds);

      let result: R | undefined;
      let failure: Failure | undefined;
      try {
        if (this.#closed)
          transaction.abort(closedError(`The transaction ${name} cannot begin: its manager is closed.`));
        else result = await transaction.limit(runIn(frame, work));
      } catch (error) {
        failure = { error };
      }
      let keep = !failure || !rollsBack(definition, failure.error);
      if (keep && transaction.hooks) {
        try {
          await transaction.limit(runBeforeCommit(frame, transaction.hooks));
        } catch (error) {
          failure = { error };
          keep = false;
        }
      }
      keep &&= !frame.rollbackAsked;
      const draining = closeUnit(root, keep && !root.doom);
      if (draining) await transaction.limit(draining).catch(ignore);
      transaction.checkDeadline();
      transaction.seal();
      this.#open.remove(transaction);

      let outcome: TransactionOutcome = "rolledBack";
      if (transaction.aborted) {
        failure = transaction.aborted;
        outcome = await transaction.aborted.outcome;
      } else if (keep && !root.doom) {
        try {
          await handle.commit();
          outcome = "committed";
        } catch (error) {
          root.discarded = true;
          if (!handle.rolledBack) outcome = "unknown";
          failure = { error: handle.rolledBack ? error : outcomeUnknown(name, error) };
        }
      } else {
        root.discarded = true;
        if (keep) failure = root.doomFailure();
        try {
          await handle.rollback();
        } catch (error) {
          outcome = "unknown";
          // The caller's own error would pass for a rollback, which is wrong if the store may have committed.
          if (failure && failure.error !== error) this.#report(error);
          if (!failure || isOutcomeUnknown(error))
            failure = { error: outcomeUnknown(name, (failure ?? { error }).error) };
        }
      }
      transaction.freed = true;

      if (transaction.hooks) failure = (await runAfterHooks(frame, transaction.hooks, outcome)) ?? failure;
      if (!failure) return result as R;
      const mayRetry = attempt < retries && outcome === "rolledBack" && !transaction.aborted;
      if (!mayRetry || !handle.isRetryable?.(failure.error)) throw failure.error;
      await backOff(attempt);
      return await this.#begin(definition, work, innermost, attempt + 1);
    } finally {
      this.#open.endCall(ticket);
    }
  }
}
