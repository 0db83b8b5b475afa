import { HairspringError } from "../../core/error.js";
import { innermostFrame } from "../../tx/ambient.js";
import type { DriverSavepoint } from "../../tx/driver.js";
import { ignore } from "../../tx/errors.js";
import type { ActiveFrame } from "../../tx/frame.js";
import { nextMoment } from "../../tx/moments.js";
import { runJoined } from "../../tx/participants.js";
import type { Unit } from "../../tx/transaction.js";
import { Turns } from "../../tx/turns.js";
import { useInFrame } from "../../tx/use.js";
import type { Connection } from "../connection.js";
import type { SqlTransaction } from "../sql-transaction.js";
import type { AwareDialect, LocalSettings, Request } from "./dialect.js";
import { frameWithin, standIns } from "./frames.js";

const queues = /* @__PURE__ */ new WeakMap<Unit, Turns>();

/**
 * An ORM's own `transaction()` inside one of ours.
 *
 * With an adapter, the current call stands for it, and begins and ends it. Without one it is a joined call with a
 * savepoint. That cannot keep the turn as a NESTED call does, because the ORM's callback runs in its caller's async
 * context: a statement from there and one from a sibling look the same. So both run, and if the savepoint is then
 * rolled back, the caller cannot commit.
 */
export class OwnTransaction<C extends Connection> {
  #frame: ActiveFrame;
  #savepoint: DriverSavepoint | undefined;
  #settings: LocalSettings<C> | undefined;
  /** Ends the joined call. A call that an adapter made has none. */
  #leave: (() => void) | undefined;
  /** How many of the transaction's operations were this one's. */
  #operations = 0;
  /** How many were others' when each savepoint was set. This one's own has the name "". */
  readonly #othersAt = new Map<string, number>();

  private constructor(frame: ActiveFrame) {
    this.#frame = frame;
  }

  /** `modes` is what followed BEGIN. */
  static async begin<C extends Connection>(
    caller: ActiveFrame,
    modes: string,
    dialect: AwareDialect<C>,
  ): Promise<OwnTransaction<C>> {
    caller.unit.checkOpen();
    const own = new OwnTransaction<C>(caller);
    const hasStandIn = standIns.get(caller) === "expected";
    const isOutermost = hasStandIn && !caller.unit.parent;
    if (hasStandIn) standIns.set(caller, "begun");
    else await own.#join(caller);
    if (!isOutermost) own.#settings = dialect.localSettings?.();
    try {
      if (!hasStandIn) await own.use((transaction) => own.#setSavepoint(transaction));
      // The adapter has begun the outermost with all the modes that a definition can hold.
      const applies = dialect.applyModes && (isOutermost ? /deferrable/i.test(modes) : modes);
      if (applies) await own.use((transaction) => dialect.applyModes!(transaction, modes));
    } catch (cause) {
      await own.rollback();
      throw cause;
    }
    return own;
  }

  get frame(): ActiveFrame {
    return this.#frame;
  }

  /** Runs an operation as this transaction's. */
  use<R>(operation: (transaction: SqlTransaction<C>) => Promise<R>, enter = useInFrame): Promise<R> {
    return enter(frameWithin(this.#frame), async (transaction: SqlTransaction<C>) => {
      const before = transaction.operations;
      try {
        return await operation(transaction);
      } finally {
        this.#operations += transaction.operations - before;
      }
    });
  }

  /** Call it with the turn, before the request is sent. */
  prepareFor(transaction: SqlTransaction<C>, request: Request): Promise<void> | undefined {
    for (const { head } of request.statements) {
      // A quoted name is not in the head, so it is taken from the text.
      const name = /[^\s"`;]+(?=["`;\s]*$)/.exec(request.text)?.[0].toLowerCase() ?? "";
      if (head.startsWith("SAVEPOINT")) this.#othersAt.set(name, this.#others(transaction));
      else if (head.startsWith("ROLLBACK")) this.#checkUndoesOnlyItsOwn(transaction, name);
    }
    return this.#settings?.remember(transaction, request);
  }

  async commit(): Promise<void> {
    const [settings, savepoint] = [this.#settings, this.#savepoint];
    try {
      if (settings || savepoint) {
        await this.use(async (transaction) => {
          await settings?.restore(transaction);
          await savepoint?.release();
        });
      }
    } catch (error) {
      await this.rollback();
      throw error;
    }
    this.#leave?.();
  }

  /** Never rejects, because an ORM would put that error in the place of the user's. */
  async rollback(): Promise<void> {
    const savepoint = this.#savepoint;
    if (!this.#leave) return void (this.#frame.rollbackAsked = true);
    try {
      if (savepoint)
        await this.use((transaction) => (this.#checkUndoesOnlyItsOwn(transaction, ""), savepoint.rollback()));
    } catch (error) {
      this.#frame.unit.markDoomed("an ORM's own transaction() could not be undone alone", error);
    }
    this.#frame.unit.transaction.rewoundAt = nextMoment();
    this.#leave();
  }

  async #join(caller: ActiveFrame): Promise<void> {
    const { unit, waitSeconds: seconds } = caller;
    const queue = queues.get(unit) ?? new Turns();
    queues.set(unit, queue);
    const error = (): Error =>
      new HairspringError(
        "transaction-busy",
        `Waited ${seconds} s for an ORM's own transaction to end, in the transaction ${unit.transaction.name}. ` +
          "To begin one inside another, use the handle that the outer one gives its callback, " +
          "or pass the ORM's client through its adapter in hairspring/sql/orm.",
      );
    await queue.take({ seconds, error });
    const call = runJoined(caller, caller, {}, () => {
      this.#frame = innermostFrame() as ActiveFrame;
      return new Promise<void>((resolve) => (this.#leave = resolve));
    });
    void call.catch(ignore).then(() => queue.pass());
  }

  async #setSavepoint(transaction: SqlTransaction<C>): Promise<void> {
    this.#othersAt.set("", this.#others(transaction));
    this.#savepoint = await transaction.savepoint();
  }

  #others(transaction: SqlTransaction<C>): number {
    return transaction.operations - this.#operations;
  }

  #checkUndoesOnlyItsOwn(transaction: SqlTransaction<C>, name: string): void {
    if (this.#others(transaction) === (this.#othersAt.get(name) ?? this.#othersAt.get(""))) return;
    this.#frame.unit.markIncomplete(
      "an ORM's own transaction() rolled back, and with it statements that had not come through its handle. " +
        "Use NESTED instead, or only that handle",
    );
  }
}
