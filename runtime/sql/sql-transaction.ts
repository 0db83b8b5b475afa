import { HairspringError } from "../core/error.js";
import type { DriverSavepoint, DriverTransaction } from "../tx/driver.js";
import { ignore, illegalState, unexpectedRollback } from "../tx/errors.js";
import { settlesWithin } from "../tx/time.js";
import type { Aftermath, Connection, Database } from "./connection.js";
import { messageOf, sqlError } from "./errors.js";
import { transactionControl, type Statement } from "./lexer.js";

const CANCEL_ATTEMPTS = 8;
const SECONDS_PER_ATTEMPT = 0.25;

function endedByStatement(sql: string | undefined, options?: ErrorOptions): HairspringError {
  return new HairspringError(
    "transaction-outcome-unknown",
    `A statement ended the transaction that it ran in, so the work before it may have been committed: ${sql}`,
    options,
  );
}

/** A transaction on one connection. It knows when the database has ended it, and then lets nothing more through. */
export class SqlTransaction<C extends Connection = Connection> implements DriverTransaction {
  rolledBack = false;
  /** How many operations it has run. */
  operations = 0;
  readonly #database: Database<C>;
  readonly #connection: C;
  /** The database has ended the transaction by itself, so a further statement would autocommit. */
  #ended: { readonly error: unknown; readonly mayHaveCommitted: boolean } | undefined;
  /** The latest error of a statement, unless a savepoint has undone it. */
  #lastError: HairspringError | undefined;
  #running: Promise<unknown> | undefined;
  #savepoints = 0;
  #released = false;

  constructor(
    database: Database<C>,
    connection: C,
    readonly guarded: boolean,
  ) {
    this.#database = database;
    this.#connection = connection;
  }

  /** For reading its state. Statements go through `run`. */
  get connection(): C {
    return this.#connection;
  }

  get broken(): boolean {
    // A database that can tell of an aborted transaction aborts one at any error.
    return Boolean(this.#ended ?? (this.#database.isAborted && this.#lastError));
  }

  /** Refuses the statements that would end the transaction behind its manager's back. */
  check(statements: readonly Statement[]): void {
    for (const statement of statements) {
      if (!transactionControl(statement) && !this.#database.commitsImplicitly?.test(statement.head)) continue;
      throw illegalState(
        `${statement.head.split(" ", 2).join(" ")} would end the transaction that it runs in. Run it outside of one.`,
      );
    }
  }

  /** Runs one operation on the connection. With `raw`, the driver's errors come as they are, for an ORM to read. */
  async run<R>(operation: (connection: C) => Promise<R>, sql?: string, raw = false): Promise<R> {
    this.#checkAlive();
    this.operations++;
    let result: R;
    try {
      result = await (this.#running = operation(this.#connection));
    } catch (cause) {
      const error = await this.#failed(cause, sql);
      throw raw && error.code !== "unexpected-rollback" ? cause : error;
    } finally {
      this.#running = undefined;
    }
    if (this.#connection.inTransaction !== false) return result;
    const error = endedByStatement(sql);
    this.#ended = { error, mayHaveCommitted: true };
    throw error;
  }

  async savepoint(): Promise<DriverSavepoint> {
    const name = `hairspring_${++this.#savepoints}`;
    const command = (sql: string): Promise<unknown> => this.run((connection) => connection.command(sql), sql);
    await command(`SAVEPOINT ${name}`);
    return {
      release: async () => void (await command(`RELEASE SAVEPOINT ${name}`)),
      rewind: async () => {
        await command(`ROLLBACK TO SAVEPOINT ${name}`);
        this.#lastError = undefined;
      },
      rollback: async () => {
        // It is released too, or a loop of failing calls would stack savepoints without end.
        const texts = [`ROLLBACK TO SAVEPOINT ${name}`, `RELEASE SAVEPOINT ${name}`];
        await this.run((connection) => connection.script(texts.map((text) => ({ text, placeholders: 0, head: "" }))));
        this.#lastError = undefined;
      },
    };
  }

  async commit(): Promise<void> {
    const connection = this.#connection;
    try {
      this.#checkAlive();
    } catch (error) {
      await this.rollback();
      throw error;
    }
    let committed: boolean;
    try {
      committed = await connection.commit();
    } catch (cause) {
      if (connection.refusedCommit(cause)) await this.rollback();
      else this.#release(true);
      throw sqlError(this.#database.classify(cause), cause, "COMMIT");
    }
    this.#release(false);
    if (committed) return;
    this.rolledBack = true;
    throw this.#swallowed(this.#lastError);
  }

  async rollback(): Promise<void> {
    try {
      if (!this.#connection.lost) await this.#connection.command("ROLLBACK");
      this.#release(this.#ended !== undefined && this.#ended.mayHaveCommitted);
    } catch {
      // No COMMIT was sent, and a database rolls back what a closed connection leaves.
      this.#release(true);
    }
    this.#concludeRollback();
  }

  async abort(): Promise<void> {
    const connection = this.#connection;
    const running = connection.cancel && this.#running;
    this.#ended ??= { error: illegalState("The transaction was aborted."), mayHaveCommitted: false };
    let idle = !running;
    // A request that arrives before the statement has started is lost, so it is repeated.
    for (let attempt = 0; running && !idle && attempt < CANCEL_ATTEMPTS; attempt++) {
      connection.cancel!().catch(ignore);
      idle = await settlesWithin(SECONDS_PER_ATTEMPT, running);
    }
    let clean = false;
    if (idle && !connection.lost) {
      const rollback = connection.command("ROLLBACK").then(() => (clean = true));
      await settlesWithin(CANCEL_ATTEMPTS * SECONDS_PER_ATTEMPT, rollback);
    }
    // A request that arrives late would cancel the next borrower's statement.
    this.#release(!clean || running !== undefined);
    this.#concludeRollback();
  }

  isRetryable(error: unknown): boolean {
    const seen = new Set<unknown>();
    // An ORM, or the user's code, may have replaced the database's error with one of its own.
    for (const first of [error, this.#lastError, this.#ended?.error]) {
      for (let link = first; link instanceof Error && !seen.has(link); link = link.cause) {
        seen.add(link);
        const code = link instanceof HairspringError ? link.code : this.#database.classify(link);
        if (code === "deadlock" || code === "serialization-failure") return true;
      }
    }
    return false;
  }

  #concludeRollback(): void {
    if (this.#ended?.mayHaveCommitted) throw this.#ended.error;
    this.rolledBack = true;
  }

  #checkAlive(): void {
    if (this.#ended) throw this.#ended.mayHaveCommitted ? this.#ended.error : this.#swallowed(this.#ended.error);
    if (this.#connection.lost) throw sqlError("connection-lost", this.#connection.lost);
  }

  #swallowed(cause: unknown): HairspringError {
    const reason = cause === undefined ? "" : `: ${messageOf(cause)}`;
    return unexpectedRollback(`The database aborted the transaction after an error that was caught${reason}`, cause);
  }

  async #failed(cause: unknown, sql: string | undefined): Promise<HairspringError> {
    if (this.#database.isAborted?.(cause)) return this.#swallowed(this.#lastError ?? cause);
    const code = this.#connection.lost ? "connection-lost" : this.#database.classify(cause);
    const error = (this.#lastError = sqlError(code, cause, sql));
    let aftermath: Aftermath = this.#connection.inDoubt ? "unknown" : "rolledBack";
    if (aftermath !== "unknown") {
      if (this.#ended) return error;
      if (code !== "connection-lost") aftermath = await this.#connection.aftermath(cause);
    }
    if (aftermath === "usable") return error;
    const mayHaveCommitted = aftermath === "unknown";
    this.#ended = { error: mayHaveCommitted ? endedByStatement(sql, { cause: error }) : error, mayHaveCommitted };
    return error;
  }

  #release(broken: boolean): void {
    if (this.#released) return;
    this.#released = true;
    this.#connection.release(broken || Boolean(this.#connection.lost));
  }
}
