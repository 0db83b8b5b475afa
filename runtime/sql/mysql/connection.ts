import type { BeginOptions } from "../../tx/driver.js";
import { ignore, illegalState } from "../../tx/errors.js";
import type { Aftermath, Connection, Result } from "../connection.js";
import type { Statement } from "../lexer.js";

/** The connection of mysql2's callback interface, which a promise connection wraps. */
interface CoreConnection {
  readonly config: object;
  readonly threadId: number;
  readonly stream?: { destroy(): void };
  on(event: "error", listener: (error: unknown) => void): unknown;
  removeListener(event: "error", listener: (error: unknown) => void): unknown;
  query(sql: string, done: () => void): unknown;
  end(done: () => void): unknown;
}

export interface PooledConnection {
  readonly connection: CoreConnection;
  query(options: object): Promise<[unknown, unknown]>;
  execute(options: object, values: readonly unknown[]): Promise<[unknown, unknown]>;
  release(): void;
  destroy(): void;
}

interface Header {
  readonly affectedRows: number;
  readonly insertId: number | string;
  readonly serverStatus: number;
}

const IN_TRANSACTION = 1;
/** After these InnoDB has rolled back: a deadlock, a lock timeout, a full lock table, a changed row, a cluster's veto. */
const ROLLED_BACK = [1213, 1205, 1206, 1020, 3101];
/** A pool's own settings must not change the shape of rows or the meaning of `:name`. */
const PLAIN = { rowsAsArray: false, nestTables: false, namedPlaceholders: false };

export function errorNumber(error: unknown): number {
  return (Object(error) as { errno?: number }).errno ?? 0;
}

export class MysqlConnection implements Connection {
  lost: unknown;
  inTransaction: boolean | undefined;
  readonly #pooled: PooledConnection;
  readonly #onError = (error: unknown): void => void (this.lost ??= error);
  /** Rejects the statement in flight: once destroyed, mysql2 never answers it. */
  #abandon: ((error: unknown) => void) | undefined;

  constructor(pooled: PooledConnection) {
    this.#pooled = pooled;
    pooled.connection.on("error", this.#onError);
  }

  query({ text }: Statement, params: readonly unknown[]): Promise<Result> {
    return this.#send(text, params);
  }

  async script(statements: readonly Statement[]): Promise<void> {
    const startedInside = this.inTransaction;
    for (const { text } of statements) {
      await this.#send(text);
      // The rest would autocommit; the caller sees the flag and reports it.
      if (startedInside && !this.inTransaction) return;
    }
  }

  command(sql: string): Promise<unknown> {
    return this.#send(sql);
  }

  async begin({ isolation, readOnly }: BeginOptions): Promise<void> {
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
    if (!broken && !this.inTransaction) {
      connection.removeListener("error", this.#onError);
      return this.#pooled.release();
    }
    this.#pooled.destroy();
    connection.stream?.destroy();
    this.#abandon?.(illegalState("The connection was closed while the statement ran."));
  }

  async #send(sql: string, params: readonly unknown[] = []): Promise<Result> {
    const [answer] = await new Promise<[unknown, unknown]>((resolve, reject) => {
      this.#abandon = reject;
      const options = { ...PLAIN, sql };
      // `query` would splice the values into the text; `execute` binds them on the server.
      (params.length > 0 ? this.#pooled.execute(options, params) : this.#pooled.query(options)).then(resolve, reject);
    }).finally(() => (this.#abandon = undefined));
    // A query gives rows, a change gives a header, and a procedure gives lists of rows and then a header.
    const isRows = Array.isArray(answer) && !Array.isArray(answer[0]);
    if (isRows) return { rows: answer as Result["rows"], count: 0 };
    const parts = Array.isArray(answer) ? (answer as unknown[]) : [[], answer];
    const header = parts.at(-1) as Header;
    this.inTransaction = (header.serverStatus & IN_TRANSACTION) !== 0;
    return { rows: parts[0] as Result["rows"], count: header.affectedRows, key: header.insertId || undefined };
  }
}
