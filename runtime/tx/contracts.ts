import type { TransactionDefinition } from "./definition.js";

/** Runs work in transactions. `@Transactional` methods call the bean of this type. */
export interface TransactionManager {
  /** Runs `work` in the caller's transaction, or in a new one that commits when it resolves. */
  run<R>(work: () => Promise<R>): Promise<R>;
  /** Runs `work` as the definition says. */
  run<R>(definition: TransactionDefinition, work: () => Promise<R>): Promise<R>;
}

/** The settings of a manager. */
export interface TransactionManagerOptions {
  /**
   * The bound on each wait that might never end: for a `NESTED` call to finish, for a second connection while the
   * caller holds one, and for open transactions when the manager closes. 10 unless given.
   */
  waitSeconds?: number;
  /** Receives the errors that have no caller to go to, such as an `afterCompletion` hook's. Default: `console.error`. */
  onError?: (error: unknown) => void;
  /**
   * Allows transactions in a browser, where nothing can follow `await`. It is your promise that while a
   * transaction or a `NESTED` call is open, no code outside it uses the database. It changes nothing in Node.
   */
  sequential?: boolean;
}

/** How a transaction ended. "unknown" means that it may have committed: check before you repeat the work. */
export type TransactionOutcome = "committed" | "rolledBack" | "unknown";

declare const savepoint: unique symbol;

/** A point in a transaction to which it can be rolled back. */
export interface Savepoint {
  readonly [savepoint]: never;
}

/** One call's view of the transaction that it runs in. */
export interface TransactionStatus {
  /** This call began the transaction. */
  readonly isNew: boolean;
  /** This is a `NESTED` call, with a savepoint of its own. */
  readonly hasSavepoint: boolean;
  /** The transaction was begun read-only. */
  readonly readOnly: boolean;
  /** This call's work can no longer commit. */
  readonly isRollbackOnly: boolean;
  /** Undoes this call's work when it ends. In a call that joined, it dooms the caller's work too. */
  setRollbackOnly(): void;
  /** Runs inside the transaction, just before it commits. An error rolls it back and reaches the caller. */
  beforeCommit(hook: () => unknown): void;
  /** Runs outside the transaction, once it has committed. An error reaches the caller, but undoes nothing. */
  afterCommit(hook: () => unknown): void;
  /** Runs last, however the transaction ended. An error goes to the manager's `onError`. */
  afterCompletion(hook: (outcome: TransactionOutcome) => unknown): void;
}

/** What `currentTransaction()` gives. A stand-in for it, as in a test, need only be a `TransactionStatus`. */
export interface CurrentTransaction extends TransactionStatus {
  /** This call has ended, and its work has been kept or undone, or is about to be. */
  readonly isCompleted: boolean;
  /** Sets a savepoint. It is refused where the transaction is already rollback-only. */
  createSavepoint(): Promise<Savepoint>;
  /** Undoes the work done since, with the failures of joined calls. The savepoint stays, and later ones end. */
  rollbackToSavepoint(savepoint: Savepoint): Promise<void>;
  /** Ends the savepoint and those after it, and keeps the work. The end of the transaction does so too. */
  releaseSavepoint(savepoint: Savepoint): Promise<void>;
}
