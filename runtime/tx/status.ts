import { activeFrame } from "./ambient.js";
import type { CurrentTransaction, Savepoint, TransactionOutcome, TransactionStatus } from "./contracts.js";
import type { ActiveFrame } from "./frame.js";
import { createSavepoint, releaseSavepoint, rollbackToSavepoint } from "./savepoints.js";

/** Apart from the frame, so that a program which never asks for it does not carry it. */
class Status implements CurrentTransaction {
  readonly #frame: ActiveFrame;

  constructor(frame: ActiveFrame) {
    this.#frame = frame;
  }

  get isNew(): boolean {
    return !this.#frame.joined && !this.#frame.unit.parent;
  }

  get hasSavepoint(): boolean {
    return !this.#frame.joined && this.#frame.unit.parent !== undefined;
  }

  get readOnly(): boolean {
    return this.#frame.unit.transaction.readOnly;
  }

  get isRollbackOnly(): boolean {
    return this.#frame.isRollbackOnly;
  }

  get isCompleted(): boolean {
    const { ended, unit } = this.#frame;
    return ended || unit.closed;
  }

  setRollbackOnly(): void {
    const frame = this.#frame;
    frame.unit.checkOpen();
    if (frame.ended) frame.unit.markDoomed("work that a joined call left behind asked for it");
    frame.rollbackAsked = true;
  }

  beforeCommit(hook: () => unknown): void {
    this.#frame.beforeCommit(hook);
  }

  afterCommit(hook: () => unknown): void {
    this.#frame.afterCommit(hook);
  }

  afterCompletion(hook: (outcome: TransactionOutcome) => unknown): void {
    this.#frame.afterCompletion(hook);
  }

  createSavepoint(): Promise<Savepoint> {
    return createSavepoint(this.#frame);
  }

  rollbackToSavepoint(savepoint: Savepoint): Promise<void> {
    return rollbackToSavepoint(this.#frame, savepoint);
  }

  releaseSavepoint(savepoint: Savepoint): Promise<void> {
    return releaseSavepoint(this.#frame, savepoint);
  }
}

/** The status of the innermost transactional call, or `undefined` where no real transaction is active. */
export function currentTransaction(): CurrentTransaction | undefined;
/** A call takes the signature above. `ReturnType`, and so a mock of this function, takes this one. */
export function currentTransaction(): TransactionStatus | undefined;
export function currentTransaction(): TransactionStatus | undefined {
  const frame = activeFrame();
  return !frame || frame.unit.closed ? undefined : (frame.status ??= new Status(frame));
}
