import { EventEmitter } from "node:events";
import { illegalState } from "../../tx/errors.js";
import { frameWithin, readAhead } from "../aware/frames.js";
import { callBack, type Callback } from "../aware/pools.js";
import { AwareSession } from "../aware/session.js";
import type { Source } from "../source.js";
import { awareDialect } from "./aware-dialect.js";
import type { MysqlConnection } from "./connection.js";
import type { Answer, CoreConnection } from "./driver.js";
import { RowEmitter } from "./row-stream.js";

type Method = "query" | "execute";

interface QueryOptions {
  readonly sql: string;
  readonly values?: unknown;
}

/** mysql2 takes a text or options, then values, a callback or both. */
function readArguments([query, second, third]: unknown[]): [QueryOptions, Callback | undefined] {
  const [values, callback] = typeof second === "function" ? [undefined, second] : [second, third];
  const given = (typeof query === "string" ? { sql: query } : query) as QueryOptions;
  return [{ ...given, sql: given.sql, values: values ?? given.values }, callback as Callback | undefined];
}

/** What `stringifyObjects` does. Otherwise mysql2 may write an object's keys into the statement as columns. */
function stringified(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(stringified);
  const isKnown = typeof value !== "object" || !value || value instanceof Date || ArrayBuffer.isView(value);
  return isKnown || "toSqlString" in value ? value : String(value);
}

const emptyHeader = (): object => ({ fieldCount: 0, affectedRows: 0, insertId: 0, info: "", warningStatus: 0 });

/** Stands for a pooled connection of mysql2's callback interface. Each query goes to its caller's transaction, if any. */
export class AwareConnection extends EventEmitter {
  readonly #session: AwareSession<MysqlConnection>;
  #latest!: CoreConnection;
  #ormOptions: object | undefined;

  constructor(source: Source<MysqlConnection>) {
    super();
    this.#session = new AwareSession(source, awareDialect, ({ core }) => {
      const passOn = (error: unknown): unknown => this.listenerCount("error") && this.emit("error", error);
      core.on("error", passOn);
      return () => core.removeListener("error", passOn);
    });
  }

  static async connect(source: Source<MysqlConnection>): Promise<AwareConnection> {
    const connection = new AwareConnection(source);
    await connection.#session.connect();
    connection.#latest = connection.#session.connection!.core;
    return connection;
  }

  /** The one query of `pool.query` or `pool.execute`. */
  static sendOnce(source: Source<MysqlConnection>, method: Method, given: unknown[]): RowEmitter {
    const connection = new AwareConnection(source);
    const remedy = `use pool.getConnection, not pool.${method}`;
    return connection.#send(method, given, (run) => connection.#session.runOnce(run, remedy));
  }

  /** Reads rows with these options and writes objects as text, as the pool that an ORM would have made does. */
  useOrmOptions(options: object): void {
    this.#ormOptions = options;
  }

  get config(): object {
    return this.#core.config;
  }

  get threadId(): number {
    return this.#core.threadId;
  }

  query(...given: unknown[]): RowEmitter {
    return this.#send("query", given);
  }

  execute(...given: unknown[]): RowEmitter {
    return this.#send("execute", given);
  }

  /** The statement is prepared when it first runs, on whichever connection that is. */
  prepare(query: string | QueryOptions, callback: Callback): void {
    const execute = (...given: unknown[]): RowEmitter => this.execute(query, ...given);
    // The promise interface reads the settings of `_connection`.
    callBack(Promise.resolve([{ execute, close: () => this.unprepare(query), _connection: this }]), callback);
  }

  unprepare(query: string | QueryOptions): void {
    this.#session.connection?.core.unprepare(readArguments([query])[0]);
  }

  beginTransaction(callback?: Callback): RowEmitter {
    return this.query("START TRANSACTION", callback);
  }

  commit(callback?: Callback): RowEmitter {
    return this.query("COMMIT", callback);
  }

  rollback(callback?: Callback): RowEmitter {
    return this.query("ROLLBACK", callback);
  }

  ping(callback?: Callback): RowEmitter {
    return this.query("SELECT 1", callback && ((error: unknown) => callback(error)));
  }

  escape(value: unknown): string {
    return this.#core.escape(value);
  }

  escapeId(name: unknown): string {
    return this.#core.escapeId(name);
  }

  format(sql: string, values: unknown): string {
    return this.#core.format(sql, values);
  }

  changeUser(): never {
    throw illegalState("changeUser would end the transaction that this connection may be in. Use the real pool.");
  }

  reset(): never {
    throw illegalState("reset would end the transaction that this connection may be in. Use the real pool.");
  }

  /** mysql2's own promise interface, around this. */
  promise(): object {
    return this.#core.promise.call(this);
  }

  release(): void {
    this.#session.release();
  }

  end(callback?: Callback): void {
    this.release();
    if (callback) callBack(Promise.resolve([]), callback);
  }

  destroy(): void {
    this.#session.release(true);
  }

  get #core(): CoreConnection {
    return (this.#latest = this.#session.connection?.core ?? this.#latest);
  }

  #send(method: Method, given: unknown[], around = <R>(run: () => Promise<R>) => run()): RowEmitter {
    const [own, callback] = readArguments(given);
    const options = this.#ormOptions ? { ...this.#ormOptions, ...own, values: stringified(own.values) } : own;
    const emitter = new RowEmitter();
    if (!callback) return emitter.follow(around(() => this.#stream(method, options, emitter)));
    callBack(
      around(() => this.#request(method, options)),
      (...results) => (callback(...results), emitter.emit("end")),
    );
    return emitter;
  }

  async #request(method: Method, options: QueryOptions): Promise<Answer> {
    const answer = await this.#session.run(options.sql, options.values, (to, { statements }) =>
      to.watching(statements, () => to.request(method, options)),
    );
    return typeof answer === "string" ? [emptyHeader()] : answer;
  }

  async #stream(method: Method, options: QueryOptions, emitter: RowEmitter): Promise<void> {
    const isSelect = /^\s*select\b/i.test(options.sql);
    // Without a callback, a BEGIN or COMMIT must still be understood.
    if (/^\s*(?:begin|start|commit|rollback|set)\b/i.test(options.sql)) {
      return void emitter.emit("result", (await this.#request(method, options))[0]);
    }
    await this.#session.stream(
      options.sql,
      options.values,
      (to) => emitter.run(to, method, options),
      (route) => {
        const { unit } = frameWithin(route.frame);
        return route.open(
          (to, { statements }) => to.watching(statements, () => emitter.run(to, method, options, unit)),
          isSelect ? readAhead : undefined,
        );
      },
    );
  }
}
