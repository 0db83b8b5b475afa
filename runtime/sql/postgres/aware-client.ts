import { callerOf, frameOf, innermostFrame } from "../../tx/ambient.js";
import { ignore, illegalState } from "../../tx/errors.js";
import { useInFrame } from "../../tx/use.js";
import { transactionControl, type Statement } from "../lexer.js";
import type { Source } from "../source.js";
import type { PostgresConnection } from "./connection.js";
import { OwnTransaction, type PgTransaction } from "./own-transaction.js";

export type Callback = (error: unknown, ...results: unknown[]) => void;
type Listener = (value: unknown) => void;

interface QueryConfig {
  readonly text?: string;
  readonly submit?: unknown;
  readonly callback?: Callback;
}

/** Most statements hold none of these words, and need not be read. */
const MAY_CONTROL = /\b(?:begin|start|commit|end|rollback|abort|prepare)\b/i;

function answer(command: string): object {
  return { command, rowCount: null, rows: [], fields: [] };
}

/** Stands for a pooled `pg` client. Each query goes to the transaction of whoever runs it, if there is one. */
export class AwareClient {
  readonly #source: Source<PostgresConnection>;
  readonly #listeners: [string, Listener][] = [];
  /** A connection of its own, for queries outside our transactions. It is kept until `release`, as a client's is. */
  #borrowing: Promise<PostgresConnection> | undefined;
  #borrowed: PostgresConnection | undefined;
  /** The ORM has begun a transaction on that connection. */
  #begunAlone = false;
  #own: Promise<OwnTransaction> | undefined;
  #hasBegun = false;
  #released = false;

  constructor(source: Source<PostgresConnection>) {
    this.#source = source;
  }

  /** Outside a transaction, a failure to connect must show where a pool's would. */
  async connect(): Promise<this> {
    const frame = frameOf(this.#source, innermostFrame());
    if (frame) frame.unit.checkOpen();
    else await this.#borrow();
    return this;
  }

  query(query: string | QueryConfig, values?: unknown, callback?: Callback): unknown {
    if (typeof query === "object" && query.submit) return this.#submit(query, values);
    if (typeof values === "function") return this.query(query, undefined, values as Callback);
    const config = typeof query === "string" ? { text: query } : query;
    const result = this.#route({ ...config, callback: undefined }, values);
    const done = callback ?? config.callback;
    if (!done) return result;
    result.then((value) => done(undefined, value), done);
    return undefined;
  }

  /** The one query of `pool.query`, after which the client is released. */
  async queryOnce(query: string | QueryConfig, values: unknown): Promise<unknown> {
    const streams = typeof query === "object" && query.submit;
    const result = streams || (await this.query(query, values));
    if (!streams && !this.#own && !this.#begunAlone) return result;
    throw illegalState("A transaction or a cursor needs a client of its own: use pool.connect, not pool.query.");
  }

  on(event: string, listener: Listener): this {
    this.#listeners.push([event, listener]);
    this.#borrowed?.client.on(event, listener);
    return this;
  }

  removeListener(event: string, listener: Listener): this {
    const index = this.#listeners.findIndex(([name, known]) => name === event && known === listener);
    if (index >= 0) this.#listeners.splice(index, 1);
    this.#borrowed?.client.removeListener(event, listener);
    return this;
  }

  off(event: string, listener: Listener): this {
    return this.removeListener(event, listener);
  }

  readonly release = (destroy?: unknown): void => {
    if (this.#released) return;
    this.#released = true;
    this.#own?.then((own) => own.rollback(), ignore);
    this.#borrowing?.then((connection) => {
      for (const [event, listener] of this.#listeners) connection.client.removeListener(event, listener);
      connection.release(Boolean(destroy || connection.lost) || this.#begunAlone);
    }, ignore);
  };

  #borrow(): Promise<PostgresConnection> {
    // Not `source.connect`: an ORM reads the driver's own errors.
    return (this.#borrowing ??= this.#source.database
      .connect(callerOf(this.#source, innermostFrame()))
      .then((connection) => {
        for (const [event, listener] of this.#listeners) connection.client.on(event, listener);
        return (this.#borrowed = connection);
      }));
  }

  #submit(cursor: QueryConfig, values: unknown): unknown {
    const joins = this.#own || (!this.#begunAlone && frameOf(this.#source, innermostFrame()));
    if (this.#borrowed && !joins && !this.#released) return this.#borrowed.client.query(cursor, values);
    throw illegalState("A cursor, a stream or a COPY cannot take part in a transaction. Run it in NOT_SUPPORTED.");
  }

  async #route(config: Omit<QueryConfig, "callback"> & { callback: undefined }, values: unknown): Promise<unknown> {
    if (this.#released) throw illegalState("This client has been released.");
    const text = config.text ?? "";
    const statements = MAY_CONTROL.test(text) ? this.#source.statements(text, false) : [];
    const send = (to: PostgresConnection): Promise<unknown> => to.client.query(config, values);
    const frame = frameOf(this.#source, innermostFrame());
    if (!this.#own && (!frame || this.#begunAlone)) {
      this.#source.guard?.checkAlone(text);
      return this.#sendAlone(statements, send);
    }

    const only = statements.length === 1 ? statements[0] : undefined;
    const control = only && transactionControl(only);
    const inside = (transaction: PgTransaction): Promise<unknown> => {
      transaction.check(statements);
      return transaction.run(send, text, true);
    };
    const own = this.#own;
    if (!own) {
      // An ORM sends ROLLBACK after a BEGIN or COMMIT that failed, when there is nothing left to undo.
      if (control === "rollback" && this.#hasBegun) return answer("ROLLBACK");
      if (control !== "begin") return useInFrame(frame!, inside);
      this.#hasBegun = true;
      const modes = only!.text.replace(/^(?:begin(?:\s+(?:work|transaction)\b)?|start\s+transaction)\s*/i, "");
      await (this.#own = OwnTransaction.begin(frame!, modes)).catch((error: unknown) => {
        this.#own = undefined;
        throw error;
      });
      return answer("BEGIN");
    }
    if (only && /^(?:COMMIT|END|ROLLBACK|ABORT)(?: WORK| TRANSACTION)?$/.test(only.head)) {
      this.#own = undefined;
      await (control === "commit" ? (await own).commit() : (await own).rollback());
      return answer(control!.toUpperCase());
    }
    return (await own).use(
      inside,
      statements.some(({ head }) => head.startsWith("ROLLBACK")),
    );
  }

  async #sendAlone(statements: Statement[], send: (to: PostgresConnection) => Promise<unknown>): Promise<unknown> {
    const controls = statements.map(transactionControl).filter(Boolean);
    if (controls.includes("begin")) this.#begunAlone = true;
    const connection = await this.#borrow();
    const result = await send(connection).catch((error: unknown) => {
      // The socket may close a moment after the server's last words, and the next borrower must not get it.
      if (this.#source.database.classify(error) === "connection-lost") connection.lost ??= error;
      throw error;
    });
    if (controls.length > 0)
      this.#begunAlone = controls.at(-1) === "begin" || / AND CHAIN$/.test(statements.at(-1)!.head);
    return result;
  }
}
