// What each database supplies to an aware session.
import type { Connection } from "../connection.js";
import type { Statement } from "../lexer.js";
import type { Source } from "../source.js";
import type { SqlTransaction } from "../sql-transaction.js";

/** One text that an ORM sends. */
export interface Request {
  readonly text: string;
  readonly values: unknown;
  /** Empty for a single SELECT, INSERT, UPDATE or DELETE, which need not be read. */
  readonly statements: readonly Statement[];
}

/** The settings that last until the end of a transaction, which releasing a savepoint would leave in force. */
export interface LocalSettings<C extends Connection> {
  /** Called before each request of the ORM's transaction. */
  remember(transaction: SqlTransaction<C>, request: Request): Promise<void> | undefined;
  restore(transaction: SqlTransaction<C>): Promise<void>;
}

export interface AwareDialect<C extends Connection> {
  /** All callers share one connection, so a session takes it only for a statement or a transaction. */
  readonly sharesConnection?: boolean;
  /** SET TRANSACTION comes before BEGIN, and describes the transaction that follows. */
  readonly setsModesFirst?: boolean;
  /** Whether the connection keeps something of this request. With `certainly`, what a routine may do does not count. */
  leavesState?(request: Request, certainly: boolean): boolean;
  /** For a database whose routines can be read, so that running one need not count as leaving state. */
  readonly routines?: {
    runBy(request: Request): readonly string[];
    findStateful(transaction: SqlTransaction<C>, names: Iterable<string>): Promise<string | undefined>;
  };
  /** Applies what followed BEGIN or SET TRANSACTION, and rejects if the open transaction cannot honour it. */
  applyModes?(transaction: SqlTransaction<C>, modes: string): Promise<unknown>;
  localSettings?(): LocalSettings<C>;
}

/** The source behind each aware pool, for the adapters that find such a pool in an ORM. */
export const awareSources = /* @__PURE__ */ new WeakMap<object, Source>();
