// What each database supplies. All that they have in common is in source.ts and sql-transaction.ts.
import type { BeginOptions, TransactionCaller } from "../tx/driver.js";
import type { SqlErrorCode } from "./errors.js";
import type { Statement, Syntax } from "./lexer.js";

export interface Result {
  readonly rows: Record<string, unknown>[];
  /** The rows that it changed. */
  readonly count: number;
  /** The generated key, from a database that has no RETURNING. */
  readonly key?: unknown;
}

/** What has become of a transaction after a statement in it failed. */
export type Aftermath = "usable" | "rolledBack" | "unknown";

/** A borrowed connection. Its methods reject with the driver's own errors. */
export interface Connection {
  /** Set once the driver has reported the connection gone. */
  readonly lost: unknown;
  /** Whether the server is in a transaction, where its last answer said. */
  readonly inTransaction?: boolean | undefined;
  /** A procedure has, or may have, committed the transaction. */
  readonly inDoubt?: boolean;
  /** Once set, it is closed rather than lent again. */
  spent?: boolean;
  /** How many aware clients hold state on it. While any does, it is closed rather than lent again. */
  pins?: number;
  query(statement: Statement, params: readonly unknown[], wantsRows: boolean): Promise<Result>;
  script(statements: readonly Statement[]): Promise<void>;
  /** Runs a statement of ours, which has no parameters and no rows. */
  command(sql: string): Promise<unknown>;
  begin(options: BeginOptions): Promise<unknown>;
  /** Resolves to false where the database rolled back instead. */
  commit(): Promise<boolean>;
  aftermath(error: unknown): Promise<Aftermath>;
  /** Whether a COMMIT that failed with this error has certainly kept nothing. */
  refusedCommit(error: unknown): boolean;
  /** Asks the server, from outside this connection, to stop the statement that is running. */
  cancel?(): Promise<void>;
  /** With `broken`, its state is in doubt: it must not be used again as it is. */
  release(broken: boolean): void;
}

export interface Database<C extends Connection = Connection> {
  readonly dialect: string;
  readonly syntax: Syntax;
  /** Has INSERT ... RETURNING. */
  readonly returning: boolean;
  /** Matches the heads of the statements that commit the transaction around them. */
  readonly commitsImplicitly?: RegExp;
  /** The driver's own pool, which the guard closes to transactions. */
  readonly pool?: object;
  connect(caller: TransactionCaller): Promise<C>;
  classify(error: unknown): SqlErrorCode;
  /** The error says only that an earlier one aborted the transaction. */
  isAborted?(error: unknown): boolean;
}
