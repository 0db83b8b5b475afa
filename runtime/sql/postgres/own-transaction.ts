import { innermostFrame } from "../../tx/ambient.js";
import { ignore } from "../../tx/errors.js";
import type { ActiveFrame } from "../../tx/frame.js";
import { runJoined } from "../../tx/participants.js";
import type { Unit } from "../../tx/transaction.js";
import { Turns } from "../../tx/turns.js";
import { useInFrame } from "../../tx/use.js";
import { HairspringError } from "../../core/error.js";
import type { DriverSavepoint } from "../../tx/driver.js";
import type { SqlTransaction } from "../sql-transaction.js";
import type { PostgresConnection } from "./connection.js";

export type PgTransaction = SqlTransaction<PostgresConnection>;

const queues = /* @__PURE__ */ new WeakMap<Unit, Turns>();

/**
 * An ORM's own `transaction()` inside one of ours: a joined call with a savepoint. It cannot keep the turn as a NESTED
 * call does, because the ORM's callback runs in its caller's async context: a statement from there and one from a
 * sibling look the same. So both run, and if the savepoint is then rolled back, the caller cannot commit.
 */
export class OwnTransaction {
  #frame!: ActiveFrame;
  #savepoint: DriverSavepoint | undefined;
  #leave!: () => void;
  /** The count of operations in the transaction, if none but this one's have run since it began. */
  #expected = 0;

  /** `modes` is what followed BEGIN. PostgreSQL refuses those that the open transaction cannot honour. */
  static async begin(caller: ActiveFrame, modes: string): Promise<OwnTransaction> {
    const { unit, waitSeconds: seconds } = caller;
    unit.checkOpen();
    const queue = queues.get(unit) ?? new Turns();
    queues.set(unit, queue);
    const error = (): Error =>
      new HairspringError(
        "transaction-busy",
        `Waited ${seconds} s for an ORM's own transaction to end, in the transaction ${unit.transaction.name}. ` +
          "To begin one inside another, use the handle that the outer one gives its callback.",
      );
    await queue.take({ seconds, error });
    const own = new OwnTransaction();
    const call = runJoined(caller, caller, {}, () => {
      own.#frame = innermostFrame() as ActiveFrame;
      return new Promise<void>((resolve) => (own.#leave = resolve));
    });
    void call.catch(ignore).then(() => queue.pass());
    try {
      await useInFrame(own.#frame, async (transaction: PgTransaction) => {
        own.#savepoint = await transaction.savepoint();
        own.#expected = transaction.operations;
      });
      if (modes) await own.use((transaction) => transaction.run((to) => to.command(`SET TRANSACTION ${modes}`)));
    } catch (cause) {
      await own.rollback();
      throw cause;
    }
    return own;
  }

  /** Runs one of the ORM's statements. With `undoes`, it is a rollback to a savepoint. */
  use<R>(operation: (transaction: PgTransaction) => Promise<R>, undoes = false): Promise<R> {
    return useInFrame(this.#frame, async (transaction: PgTransaction) => {
      const before = transaction.operations;
      if (undoes && before !== this.#expected) {
        this.#frame.unit.markDoomed(
          "an ORM's own transaction() rolled back, and with it statements that had not come through its handle. " +
            "Use NESTED instead, or only that handle",
        );
      }
      try {
        return await operation(transaction);
      } finally {
        this.#expected += transaction.operations - before;
      }
    });
  }

  async commit(): Promise<void> {
    try {
      await this.use(() => this.#savepoint!.release());
    } catch (error) {
      await this.rollback();
      throw error;
    }
    this.#leave();
  }

  /** Never rejects, because an ORM would put that error in the place of the user's. */
  async rollback(): Promise<void> {
    const savepoint = this.#savepoint;
    try {
      if (savepoint) await this.use(() => savepoint.rollback(), true);
    } catch (error) {
      this.#frame.unit.markDoomed("an ORM's own transaction() could not be undone alone", error);
    }
    this.#leave();
  }
}
