import type { BeginOptions } from "../../tx/driver.js";
import { ignore, illegalState } from "../../tx/errors.js";
import type { Aftermath, Connection, Result } from "../connection.js";
import type { Statement } from "../lexer.js";
import { restoreNumbers, withWrittenNames } from "./computed-columns.js";
import {
  errorNumber,
  type Answer,
  type Column,
  type CoreConnection,
  type Header,
  type PooledConnection,
} from "./driver.js";
import { withExactNumbers } from "./numbers.js";
import { notePrepared } from "./prepared.js";
import { syntax } from "./syntax.js";

const IN_TRANSACTION = 1;
/** After these InnoDB has rolled back: a deadlock, a lock timeout, a full lock table, a changed row, a cluster's veto. */
const ROLLED_BACK = [1213, 1205, 1206, 1020, 3101];
/** A pool's own settings must not change the shape of rows or the meaning of `:name`. */
const PLAIN = { rowsAsArray: false, nestTables: false, namedPlaceholders: false };

/** These run other statements, which may end the transaction and begin another: the status then shows nothing. */
const RUNS_OTHERS = /^(?:CALL|EXECUTE|BEGIN NOT ATOMIC|IF|CASE|LOOP|WHILE|REPEAT|FOR|SET STATEMENT)\b/;
const COUNT_ENDINGS = "SHOW SESSION STATUS WHERE Variable_name IN ('Com_begin', 'Com_commit', 'Com_rollback')";
const CHANGES_ROWS = /^(?:INSERT|REPLACE|UPDATE|DELETE)\b/;

/** A query gives rows, a change gives a header, and a procedure gives lists of rows and then a header. */
function resultsOf([result, fields]: Answer): unknown[] {
  const several = Array.isArray(fields) && fields.some((each) => each === undefined || Array.isArray(each));
  return several || (Array.isArray(result) && !fields) ? (result as unknown[]) : [result];
}

export class MysqlConnection implements Connection {
  lost: unknown;
  inTransaction: boolean | undefined;
  /** How its transaction was begun, if it has one of ours. */
  begun: BeginOptions | undefined;
  inDoubt = false;
  spent = false;
  pins = 0;
  /** The session's counts of BEGIN, COMMIT and ROLLBACK, from before the first procedure of its transaction. */
  #endings: string | undefined;
  readonly #pooled: PooledConnection;
  readonly #onError = (error: unknown): void => {
    this.lost ??= error;
    // A query that has no callback does not hear of it.
    this.#abandon?.(error);
  };
  /** Rejects the statement in flight: once destroyed, mysql2 never answers it. */
  #abandon: ((error: unknown) => void) | undefined;

  constructor(pooled: PooledConnection) {
    this.#pooled = pooled;
    pooled.connection.on("error", this.#onError);
  }

  get core(): CoreConnection {
    return this.#pooled.connection;
  }

  async query(statement: Statement, params: readonly unknown[]): Promise<Result> {
    const { text, values, withDoubles } = withExactNumbers(statement, params, syntax);
    const answer = await this.watching([statement], () => this.#send(text, values));
    const results = resultsOf(answer);
    const [first, last] = [results[0], results.at(-1)];
    let rows = Array.isArray(first) ? (first as Result["rows"]) : [];
    if (withDoubles && rows === answer[0]) {
      await this.untilClosed(restoreNumbers(this.core, statement, withDoubles, rows, answer[1] as Column[]));
    }
    if (text !== statement.text) rows = withWrittenNames(statement, rows);
    // With RETURNING, MariaDB sends the changed rows and no header.
    if (Array.isArray(last)) return { rows, count: CHANGES_ROWS.test(statement.head) ? rows.length : 0 };
    const { affectedRows, insertId } = last as Header;
    return { rows, count: affectedRows, key: insertId || undefined };
  }

  async script(statements: readonly Statement[]): Promise<void> {
    const startedInside = this.inTransaction;
    for (const statement of statements) {
      await this.watching([statement], () => this.#send(statement.text));
      // The rest would autocommit; the caller sees the flag and reports it.
      if (startedInside && !this.inTransaction) return;
    }
  }

  command(sql: string): Promise<unknown> {
    return this.#send(sql);
  }

  async begin(options: BeginOptions): Promise<void> {
    const { isolation, readOnly } = (this.begun = options);
    // Without SESSION, it holds for the next transaction alone.
    if (isolation !== "DEFAULT") await this.#send(`SET TRANSACTION ISOLATION LEVEL ${isolation.replace("_", " ")}`);
    await this.#send(readOnly ? "START TRANSACTION READ ONLY" : "START TRANSACTION");
  }

  async commit(): Promise<boolean> {
    await this.#send("COMMIT");
    return true;
  }

  async aftermath(error: unknown): Promise<Aftermath> {
    if (errorNumber(error) === 1213) return "rolledBack";
    // An error carries no status, and settings decide which errors end the transaction, so ask.
    try {
      await this.#send("DO 0");
    } catch {
      return "rolledBack";
    }
    if (this.inTransaction) return "usable";
    return ROLLED_BACK.includes(errorNumber(error)) ? "rolledBack" : "unknown";
  }

  refusedCommit(error: unknown): boolean {
    return ROLLED_BACK.includes(errorNumber(error));
  }

  /** The pool may have nothing to spare, so this opens a connection of the class that pooled ones extend. */
  cancel(): Promise<void> {
    const { config, threadId, constructor } = this.#pooled.connection;
    const Plain = Object.getPrototypeOf(constructor) as new (options: { config: object }) => CoreConnection;
    return new Promise((resolve) => {
      const other = new Plain({ config: Object.create(config) as object });
      other.on("error", ignore);
      other.query(`KILL QUERY ${Number(threadId)}`, () => {
        other.end(ignore);
        resolve();
      });
    });
  }

  release(broken: boolean): void {
    const { connection } = this.#pooled;
    // With completion_type=CHAIN, a COMMIT opens the next transaction.
    if (!broken && !this.spent && this.pins === 0 && !this.inTransaction) {
      connection.removeListener("error", this.#onError);
      return this.#pooled.release();
    }
    this.#pooled.destroy();
    connection.stream?.destroy();
    this.#abandon?.(illegalState("The connection was closed while the statement ran."));
  }

  /** Sends statements, and finds out whether a procedure among them has ended the transaction. */
  watching<R>(statements: readonly Statement[], send: () => Promise<R>): Promise<R> {
    return this.begun && statements.some(({ head }) => RUNS_OTHERS.test(head)) ? this.#watch(send) : send();
  }

  /** Sends a request as it is, and gives the driver's answer. */
  async request(method: "query" | "execute", options: object, values?: unknown): Promise<Answer> {
    const answer = await this.untilClosed(this.#pooled[method](options, values));
    const last = resultsOf(answer).at(-1);
    if (!Array.isArray(last)) this.noteHeader(last as Header);
    return answer;
  }

  noteHeader({ serverStatus }: Header): void {
    this.inTransaction = (serverStatus & IN_TRANSACTION) !== 0;
  }

  /** Follows the request in flight, unless the connection ends first. */
  untilClosed<R>(request: Promise<R>): Promise<R> {
    return new Promise<R>((resolve, reject) => {
      this.#abandon = reject;
      request.then(resolve, reject);
    });
  }

  async #watch<R>(send: () => Promise<R>): Promise<R> {
    const countEndings = async (): Promise<string> => JSON.stringify((await this.#send(COUNT_ENDINGS))[0]);
    this.#endings ??= await countEndings();
    try {
      return await send();
    } finally {
      this.inDoubt = (await countEndings().catch(ignore)) !== this.#endings;
      if (this.inDoubt) this.inTransaction = false;
    }
  }

  #send(sql: string, params: readonly unknown[] = []): Promise<Answer> {
    const options = { ...PLAIN, sql };
    if (params.length === 0) return this.request("query", options);
    // `query` would splice the values into the text; `execute` binds them on the server.
    notePrepared(this.core, options);
    return this.request("execute", options, params);
  }
}
