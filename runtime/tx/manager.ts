/// <reference lib="esnext.disposable" preserve="true" />
import { followsAwait } from "#async-storage";
import { HairspringError } from "../core/error.js";
import { DEFAULT_WAIT_SECONDS, frameOf, innermostFrame, outerFor, runIn, suspendedOn } from "./ambient.js";
import { commitObserver } from "./commits.js";
import { backOffOrThrow, noteFailedCommit, prepareToEnd, rollBack, runAfterHooks, sealToCommit } from "./completion.js";
import type { TransactionManager, TransactionManagerOptions } from "./contracts.js";
import { checkDefinition, checkSeconds, invalidDefinition } from "./definition.js";
import type { TransactionDefinition } from "./definition.js";
import type { DriverTransaction, TransactionDriver } from "./driver.js";
import { illegalState } from "./errors.js";
import { ActiveFrame, type Frame } from "./frame.js";
import { OpenTransactions } from "./open-transactions.js";
import { runJoined, runNested } from "./participants.js";
import { cannotFollowAwait, runInSequence } from "./sequential.js";
import { settlesWithin } from "./time.js";
import { Transaction } from "./transaction.js";

const DEFAULTS: TransactionDefinition = {};
const UNNAMED = "(unnamed)";

function cannotBegin({ name = UNNAMED }: TransactionDefinition): HairspringError {
  return new HairspringError("context-closed", `The transaction ${name} cannot begin: its manager is closed.`);
}

function rolledBackByClose(name: string): HairspringError {
  return new HairspringError("context-closed", `The transaction ${name} was rolled back: its manager closed.`);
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

  // The common path awaits only begin, the work and commit, and keeps few variables: each is saved at each await.
  async #begin<R>(
    definition: TransactionDefinition,
    work: () => Promise<R>,
    innermost: Frame | undefined,
    attempt: number,
  ): Promise<R> {
    // While it closes, the calls in flight may still need transactions of their own.
    if (this.#closed || (this.#closing && !innermost && attempt === 0)) throw cannotBegin(definition);
    const ticket = this.#open.beginCall();
    try {
      const frame = this.#frameFor(await this.#beginInStore(definition, innermost), definition, innermost);
      const { transaction } = frame.unit;
      let result: R | undefined;
      try {
        if (!transaction.aborted) result = await transaction.limit(runIn(frame, work));
      } catch (error) {
        transaction.failure = { error };
      }
      const preparing = prepareToEnd(frame, definition);
      if (preparing) await preparing;
      this.#open.remove(transaction);
      if (sealToCommit(transaction)) {
        try {
          await transaction.handle.commit();
          transaction.outcome = "committed";
        } catch (error) {
          noteFailedCommit(transaction, error);
        }
      } else await rollBack(transaction);
      transaction.freed = true;

      if (transaction.hooks) await runAfterHooks(frame, transaction.hooks);
      if (transaction.outcome === "committed") commitObserver?.(transaction);
      if (!transaction.failure) return result as R;
      await backOffOrThrow(transaction, definition, attempt);
      return await this.#begin(definition, work, innermost, attempt + 1);
    } finally {
      this.#open.endCall(ticket);
    }
  }

  #beginInStore(definition: TransactionDefinition, innermost: Frame | undefined): Promise<DriverTransaction> {
    const { isolation = "DEFAULT", readOnly = false } = definition;
    const suspended = suspendedOn(this.#driver, innermost);
    return this.#driver.begin({ isolation, readOnly, waitSeconds: this.#waitSeconds, suspended });
  }

  #frameFor(handle: DriverTransaction, definition: TransactionDefinition, innermost: Frame | undefined): ActiveFrame {
    const { readOnly = false, name = UNNAMED, timeoutSeconds } = definition;
    const transaction = new Transaction(handle, name, readOnly, this.#report);
    this.#open.add(transaction);
    if (this.#closed) transaction.abort(cannotBegin(definition));
    else if (timeoutSeconds !== undefined) transaction.startClock(timeoutSeconds);
    const outer = outerFor(this.#driver, innermost);
    return new ActiveFrame(this.#driver, transaction.root, outer, this.#waitSeconds, undefined);
  }
}
