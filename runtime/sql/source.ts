import type { BeginOptions, TransactionCaller, TransactionDriver } from "../tx/driver.js";
import { illegalState } from "../tx/errors.js";
import { noteFailure, useStore } from "../tx/use.js";
import type { Connection, Database } from "./connection.js";
import type { DataSource } from "./data-source.js";
import { badDataSource, badStatement, sqlError } from "./errors.js";
import { readStatements, transactionControl, type Statement } from "./lexer.js";
import { SqlTransaction } from "./sql-transaction.js";

const CACHED_STATEMENTS = 500;
const LONGEST_CACHED = 4000;

/** What `guarded` adds to a source. */
export interface Guard {
  /** Call it before a text runs outside our transactions. It throws if that writes, outside any transactional call. */
  checkAlone(sql: string): void;
  /** Closes a SQLite handle to transactions, and gives the view of it that the source is to use. */
  adopt<Handle extends object>(handle: Handle): Handle;
}

/** What every `DataSource` is: a transaction driver that also runs statements. */
export class Source<C extends Connection = Connection> implements DataSource, TransactionDriver<SqlTransaction<C>> {
  readonly dialect: string;
  declare guard: Guard | undefined;
  readonly #cache = new Map<string, Statement>();

  constructor(readonly database: Database<C>) {
    this.dialect = database.dialect;
  }

  static of(dataSource: DataSource): Source {
    if (dataSource instanceof Source) return dataSource;
    throw badDataSource("Expected a DataSource made by postgres(pool), mysql(pool) or sqlite(open).");
  }

  async begin(options: BeginOptions): Promise<SqlTransaction<C>> {
    const connection = await this.connect(options);
    try {
      await connection.begin(options);
    } catch (error) {
      connection.release(true);
      throw this.#translate(connection, error, "BEGIN");
    }
    return new SqlTransaction(this.database, connection, this.guard !== undefined);
  }

  connect(caller: TransactionCaller): Promise<C> {
    return this.database.connect(caller).catch((error: unknown) => {
      throw sqlError(this.database.classify(error), error);
    });
  }

  /** Reads a text that must hold exactly one statement: some drivers would drop a second one without a word. */
  statement(sql: string): Statement {
    let statement = this.#cache.get(sql);
    if (statement) return statement;
    const statements = this.statements(sql, true);
    statement = statements[0];
    if (!statement || statements.length > 1) {
      throw badStatement(`Expected one statement, but found ${statements.length}. Use execute for a script: ${sql}`);
    }
    if (this.#cache.size >= CACHED_STATEMENTS) this.#cache.clear();
    if (sql.length <= LONGEST_CACHED) this.#cache.set(sql, statement);
    return statement;
  }

  statements(sql: string, bind: boolean): Statement[] {
    if (typeof sql !== "string") throw badStatement(`The SQL must be a string, not ${typeof sql}.`);
    return readStatements(sql, this.database.syntax, bind);
  }

  /** Runs a step of a call that does not reach the database. If it fails and is not awaited, the rest must not commit. */
  checked<R>(step: () => R): R {
    try {
      return step();
    } catch (error) {
      noteFailure(this, error);
      throw error;
    }
  }

  /** Runs statements in the caller's transaction, or else on a connection that is borrowed for them. */
  run<R>(statements: readonly Statement[], sql: string, operation: (connection: C) => Promise<R>): Promise<R> {
    return useStore(this, {
      readOnly: statements.every(({ head }) => /^(?:SELECT|VALUES)\b/.test(head)),
      inside(transaction) {
        transaction.check(statements);
        return transaction.run(operation, sql);
      },
      outside: (caller) => this.#runAlone(caller, statements, sql, operation),
    });
  }

  async #runAlone<R>(
    caller: TransactionCaller,
    statements: readonly Statement[],
    sql: string,
    operation: (connection: C) => Promise<R>,
  ): Promise<R> {
    this.guard?.checkAlone(sql);
    const leftOpen = (): Error =>
      illegalState(`This leaves a transaction open on a shared connection. Use a transaction manager: ${sql}`);
    const lastControl = statements.map(transactionControl).findLast(Boolean);
    if (lastControl === "begin") throw leftOpen();
    const connection = await this.connect(caller);
    let broken = lastControl !== undefined;
    try {
      const result = await operation(connection);
      if ((broken = connection.inTransaction === true)) throw leftOpen();
      return result;
    } catch (cause) {
      const error = this.#translate(connection, cause, sql);
      // A script or a procedure that failed may have begun a transaction first.
      broken ||= error.code === "connection-lost" || statements.some(({ head }) => /^(?:CALL|SAVEPOINT)\b/.test(head));
      throw error;
    } finally {
      connection.release(broken);
    }
  }

  #translate(connection: C, cause: unknown, sql: string): ReturnType<typeof sqlError> {
    return sqlError(connection.lost ? "connection-lost" : this.database.classify(cause), cause, sql);
  }
}
