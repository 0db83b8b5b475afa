import type { BeginOptions } from "../../tx/driver.js";
import { ignore } from "../../tx/errors.js";
import { settlesWithin } from "../../tx/time.js";
import type { Aftermath, Connection, Result } from "../connection.js";
import type { Statement } from "../lexer.js";
import type { PgClient, PgPool } from "./driver.js";

/** The SQLSTATE of an error that the server sent. */
export function sqlState(error: unknown): string | undefined {
  const { code, severity } = Object(error) as { code?: string; severity?: string };
  return severity === undefined ? undefined : code;
}

export class PostgresConnection implements Connection {
  lost: unknown;
  // A pool does not listen to the clients that it has lent, and an "error" that nobody hears ends the process.
  readonly #onError = (error: unknown): void => void (this.lost ??= error);

  constructor(
    readonly pool: PgPool,
    readonly client: PgClient,
  ) {
    client.on("error", this.#onError);
  }

  async query({ text }: Statement, params: readonly unknown[]): Promise<Result> {
    const { rows, rowCount, command } = await this.client.query(text, params);
    return { rows, count: command === "SELECT" ? 0 : (rowCount ?? 0) };
  }

  async script(statements: readonly Statement[]): Promise<void> {
    await this.client.query(statements.map(({ text }) => text).join(";\n"));
  }

  command(sql: string): Promise<unknown> {
    return this.client.query(sql);
  }

  begin({ isolation, readOnly }: BeginOptions): Promise<unknown> {
    const level = isolation === "DEFAULT" ? "" : ` ISOLATION LEVEL ${isolation.replace("_", " ")}`;
    return this.client.query(`BEGIN${level}${readOnly ? " READ ONLY" : ""}`);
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
    if (!broken) this.client.removeListener("error", this.#onError);
    this.client.release(broken);
  }
}

export function isReadTimeout(error: unknown): boolean {
  return error instanceof Error && error.message === "Query read timeout";
}
