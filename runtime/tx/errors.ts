import { HairspringError } from "../core/error.js";

/** Something that was thrown. Boxed, because `undefined` can be thrown too. */
export interface Failure {
  readonly error: unknown;
}

export function ignore(): void {}

export function illegalState(message: string, cause?: unknown): HairspringError {
  return new HairspringError("illegal-transaction-state", message, cause === undefined ? undefined : { cause });
}

export function unexpectedRollback(message: string, cause?: unknown): HairspringError {
  return new HairspringError("unexpected-rollback", message, cause === undefined ? undefined : { cause });
}

export function finished(name: string, cause?: unknown): HairspringError {
  return new HairspringError(
    "transaction-finished",
    `This work outlived its transaction, ${name}. Await it there, or give it a transaction of its own with REQUIRES_NEW.`,
    cause === undefined ? undefined : { cause },
  );
}

export function outcomeUnknown(name: string, cause: unknown): HairspringError {
  return new HairspringError(
    "transaction-outcome-unknown",
    `It is not known whether the transaction ${name} committed. Check before you repeat its work.`,
    { cause },
  );
}

export function isOutcomeUnknown(error: unknown): boolean {
  return error instanceof HairspringError && error.code === "transaction-outcome-unknown";
}
