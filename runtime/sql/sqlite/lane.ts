import { HairspringError } from "../../core/error.js";
import type { BeginOptions } from "../../tx/driver.js";
import { illegalState } from "../../tx/errors.js";
import { Turns } from "../../tx/turns.js";
import type { Aftermath, Connection, Result } from "../connection.js";
import type { SqlErrorCode } from "../errors.js";
import type { Statement } from "../lexer.js";
import {
  resultCode,
  runForOrm,
  runStatement,
  type OrmResult,
  type RowShape,
  type SqliteDatabase,
} from "./statements.js";

export function classify(error: unknown): SqlErrorCode {
  const code = resultCode(error);
  if ([1555, 2067, 2579].includes(code)) return "duplicate-key";
  const primary = code & 0xff;
  if (primary === 19) return "constraint-violation";
  if (primary === 8) return "read-only";
  return primary === 5 || primary === 6 ? "lock-timeout" : "sql-error";
}

export function underOwnLock(outer: string, why: string, cause?: unknown): HairspringError {
  return illegalState(
    `SQLite cannot do this while the caller's own transaction, ${outer}, is suspended: ${why}. ` +
      "REQUIRES_NEW, NOT_SUPPORTED and a lazy singleton's start-up run outside that transaction. " +
      "Join it, or do the work before it or in afterCommit.",
    cause,
  );
}

export function pragma(database: SqliteDatabase, name: string): Record<string, unknown> {
  return runStatement(database, { text: `PRAGMA ${name}`, head: "PRAGMA" }, [], true).rows[0] ?? {};
}

/** Not every driver says, but SQLite refuses a BEGIN inside a transaction. */
function isInTransaction(database: SqliteDatabase): boolean {
  try {
    database.exec("BEGIN");
  } catch {
    return true;
  }
  database.exec("ROLLBACK");
  return false;
}

/** One connection, and the queue of those who want it. */
export class Lane {
  readonly turns = new Turns();
  database: SqliteDatabase | undefined;

  close(): void {
    const { database } = this;
    this.database = undefined;
    database?.close();
  }
}

/** A lane, for as long as one borrower has its turn. */
export class SqliteConnection implements Connection {
  inTransaction: boolean | undefined;
  readonly #lane: Lane;
  readonly #database: SqliteDatabase;
  /** The suspended transaction of the caller's that holds the lane before this one. */
  readonly #outer: string | undefined;
  #began = false;
  #madeReadOnly = false;

  constructor(lane: Lane, database: SqliteDatabase, outer: string | undefined) {
    this.#lane = lane;
    this.#database = database;
    this.#outer = outer;
  }

  get lost(): unknown {
    if (this.#lane.database === this.#database) return undefined;
    return new HairspringError("connection-lost", "The SQLite database has been closed.");
  }

  async query(statement: Statement, params: readonly unknown[], wantsRows: boolean): Promise<Result> {
    const result = this.#attempt(() => runStatement(this.#database, statement, params, wantsRows));
    this.#noteSavepoints([statement]);
    return result;
  }

  /** Runs an ORM's statement. */
  async request(statement: Statement, params: readonly unknown[], shape: RowShape): Promise<OrmResult> {
    const result = this.#attempt(() => runForOrm(this.#database, statement, params, shape));
    this.#noteSavepoints([statement]);
    return result;
  }

  async script(statements: readonly Statement[]): Promise<void> {
    await this.command(statements.map(({ text }) => text).join(";\n"));
    this.#noteSavepoints(statements);
  }

  async command(sql: string): Promise<void> {
    this.#attempt(() => this.#database.exec(sql));
  }

  async begin({ readOnly }: BeginOptions): Promise<void> {
    this.#began = true;
    this.#madeReadOnly = readOnly && !pragma(this.#database, "query_only")["query_only"];
    if (this.#madeReadOnly) this.#database.exec("PRAGMA query_only = ON");
    // A deferred transaction could find, at its first write, that another process has changed what it read.
    await this.command(readOnly ? "BEGIN" : "BEGIN IMMEDIATE");
  }

  async commit(): Promise<boolean> {
    await this.command("COMMIT");
    return true;
  }

  async aftermath(): Promise<Aftermath> {
    return !this.lost && isInTransaction(this.#database) ? "usable" : "rolledBack";
  }

  refusedCommit(): boolean {
    return !this.lost && isInTransaction(this.#database);
  }

  release(broken: boolean): void {
    try {
      if (this.lost) return;
      // Closing would lose a database that is in memory, so first try to mend the connection.
      if (broken && isInTransaction(this.#database)) this.#database.exec("ROLLBACK");
      if (this.#madeReadOnly) this.#database.exec("PRAGMA query_only = OFF");
    } catch {
      try {
        this.#lane.close();
      } catch {
        // It is out of use either way, and the error that broke it is on its way to the caller.
      }
    } finally {
      this.#lane.turns.pass();
    }
  }

  /** Outside a transaction, a SAVEPOINT begins one. */
  #noteSavepoints(statements: readonly Statement[]): void {
    if (this.#began || !(this.inTransaction || statements.some(({ head }) => head.startsWith("SAVEPOINT")))) return;
    this.inTransaction = isInTransaction(this.#database);
  }

  #attempt<R>(action: () => R): R {
    if (this.lost) throw this.lost;
    try {
      return action();
    } catch (error) {
      if (this.#outer === undefined || classify(error) !== "lock-timeout") throw error;
      throw underOwnLock(this.#outer, "it has one writer at a time, and that transaction holds the lock", error);
    }
  }
}
