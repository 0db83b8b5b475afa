import type { Isolation } from "./definition.js";

/** What a store needs to know before it makes a caller wait for a connection or a lock. */
export interface TransactionCaller {
  /** The caller's own suspended transactions on this store, innermost first. They cannot end while it waits. */
  readonly suspended: readonly { readonly name: string; readonly readOnly: boolean }[];
  /** How long to wait at most, where `suspended` is not empty. */
  readonly waitSeconds: number;
}

/** What a new transaction is asked to be. */
export interface BeginOptions extends TransactionCaller {
  readonly isolation: Isolation;
  readonly readOnly: boolean;
}

/** A store that has transactions. `DriverTransactionManager` adds propagation, rules, timeouts and hooks. */
export interface TransactionDriver<T extends DriverTransaction = DriverTransaction> {
  /** Begins a transaction. If it rejects, it must hold nothing. */
  begin(options: BeginOptions): Promise<T>;
}

/**
 * One open transaction. It gets one call at a time, but for `abort`, and exactly one of `commit`, `rollback` and
 * `abort`, which must free whatever it holds even when they fail.
 */
export interface DriverTransaction {
  /** Resolves only if the store committed. A rejection means "unknown", unless `rolledBack` is then true. */
  commit(): Promise<void>;
  /** Resolves if the store keeps nothing. A rejection means "unknown". */
  rollback(): Promise<void>;
  /** Read after `commit` rejects: the store has certainly kept nothing. */
  readonly rolledBack?: boolean;
  /** Cancels the operation that is running, and rolls back. Without it, `rollback` is called when that one ends. */
  abort?(): Promise<void>;
  /** Without it, `NESTED` is refused inside a transaction. */
  savepoint?(): Promise<DriverSavepoint>;
  /** Whether another attempt may succeed, now that this one has been rolled back because of `error`. */
  isRetryable?(error: unknown): boolean;
  /** @internal Whether its data source has the guard on. Only a SQL database says. */
  readonly guarded?: boolean;
  /** @internal Whether an error has left it unable to run another statement. Only a SQL database says. */
  readonly broken?: boolean;
}

/** A point to which a transaction can return. Savepoints end in the reverse of the order in which they were made. */
export interface DriverSavepoint {
  /** Keeps the work done since. If it rejects, `rollback` is called. */
  release(): Promise<void>;
  /** Undoes the work done since. If it rejects, the enclosing work cannot commit. */
  rollback(): Promise<void>;
  /** @internal Undoes the work done since, and stays. A store that has it ends later savepoints along with this one. */
  rewind?(): Promise<void>;
}
