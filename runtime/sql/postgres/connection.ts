import type { BeginOptions, TransactionCaller } from "../../tx/driver.js";
import { ignore } from "../../tx/errors.js";
import { settlesWithin } from "../../tx/time.js";
import type { Aftermath, Connection, Result } from "../connection.js";
import type { Statement } from "../lexer.js";
import { poolExhausted } from "../pool.js";
import type { PgClient, PgPool, PgResult } from "./driver.js";
import { isBehindPooler, reserveServer } from "./pooler.js";

/** The SQLSTATE of an error that the server sent. */
export function sqlState(error: unknown): string | undefined {
  const { code, severity } = Object(error) as { code?: string; severity?: string };
  return severity === undefined ? undefined : code;
}

/** The first error of each client that a pool has lent, if it has had one. */
const errors = /* @__PURE__ */ new WeakMap<object, unknown>();

/**
 * A pool does not listen to the clients that it has lent, and an "error" that nobody hears ends the process. One can
 * come in the same packet as the login's answer, before the promise of the client has resolved.
 */
export function hearErrors(lent: unknown): void {
  const client = lent as PgClient;
  if (errors.has(client)) return;
  errors.set(client, undefined);
  client.on("error", (error) => errors.set(client, errors.get(client) ?? error));
}

export class PostgresConnection implements Connection {
  spent = false;
  pins = 0;
  /** The portals of finished cursors, which are closed along with the next request. */
  readonly stalePortals: object[] = [];
  /** Its caller, if that holds another connection and so may wait for itself behind a pooler. */
  #waiter: TransactionCaller | undefined;

  constructor(
    readonly pool: PgPool,
    readonly client: PgClient,
    caller: TransactionCaller,
  ) {
    hearErrors(client);
    if (isBehindPooler(pool, client) && caller.suspended.length > 0) this.#waiter = caller;
  }

  get lost(): unknown {
    return errors.get(this.client);
  }

  async query({ text }: Statement, params: readonly unknown[]): Promise<Result> {
    const { rows, rowCount, command } = await this.request(text, params);
    return { rows, count: command === "SELECT" ? 0 : (rowCount ?? 0) };
  }

  async script(statements: readonly Statement[]): Promise<void> {
    await this.request(statements.map(({ text }) => text).join(";\n"));
  }

  command(sql: string): Promise<unknown> {
    return this.request(sql);
  }

  /** Hands a query to the client as it is. */
  request(query: unknown, values?: unknown): Promise<PgResult> {
    const { client } = this;
    while (this.stalePortals.length > 0) client.connection!.close(this.stalePortals.pop()!);
    if (!this.#waiter || /[TE]/.test(client.getTransactionStatus?.() ?? "")) return client.query(query, values);
    return this.#inTime(reserveServer(client), this.#waiter).then(() => client.query(query, values));
  }

  begin({ isolation, readOnly }: BeginOptions): Promise<unknown> {
    const level = isolation === "DEFAULT" ? "" : ` ISOLATION LEVEL ${isolation.replace("_", " ")}`;
    const begun = this.client.query(`BEGIN${level}${readOnly ? " READ ONLY" : ""}`);
    const waiter = this.#waiter;
    this.#waiter = undefined;
    return waiter ? this.#inTime(begun, waiter) : begun;
  }

  async commit(): Promise<boolean> {
    // The COMMIT of an aborted transaction succeeds; only its tag tells.
    return (await this.client.query("COMMIT")).command === "COMMIT";
  }

  async aftermath(error: unknown): Promise<Aftermath> {
    // After pg's own `query_timeout` the statement may yet succeed, though its caller was told that it failed.
    return isReadTimeout(error) ? "rolledBack" : "usable";
  }

  refusedCommit(error: unknown): boolean {
    // Trouble with the connection, the server or its disks can come after the commit record was written.
    return !/^(?:08|53|57P|58|XX|25P0[34]|40003)/.test(sqlState(error) ?? "08");
  }

  /** Sends the protocol's cancel request, which needs no login and no free slot in the pool. */
  async cancel(): Promise<void> {
    const { client } = this;
    const wire = new (client.constructor as new (options: object) => PgClient)(this.pool.options).connection;
    if (!wire) return;
    const ended = new Promise((resolve) => wire.on("end", resolve));
    wire.on("error", ignore);
    wire.on("connect", () => wire.cancel(client.processID, client.secretKey));
    if (client.host.startsWith("/")) wire.connect(`${client.host}/.s.PGSQL.${client.port}`);
    else wire.connect(client.port, client.host);
    await settlesWithin(2, ended);
    wire.stream.destroy();
  }

  release(broken: boolean): void {
    this.client.release(broken || this.spent || this.pins > 0);
  }

  async #inTime<R>(answer: Promise<R>, { suspended, waitSeconds }: TransactionCaller): Promise<R> {
    if (await settlesWithin(waitSeconds, answer)) return answer;
    this.client.connection?.stream.destroy();
    this.spent = true;
    throw poolExhausted(suspended[0]!.name, `in ${waitSeconds} s, for the pooler in front of PostgreSQL is full`);
  }
}

export function isReadTimeout(error: unknown): boolean {
  return error instanceof Error && error.message === "Query read timeout";
}
