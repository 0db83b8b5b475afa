import { inert, inertFactory } from "../core/markers.js";
import type { Annotation, Class, Marker } from "../core/markers.js";

/** When a `@Retryable` method is tried again, and after how long. */
export interface RetryOptions {
  /** The tries after the first. 3 unless given. */
  maxRetries?: number;
  /** The wait before the first retry. 1000 unless given. */
  delayMs?: number;
  /** Each wait is this many times the one before. 1 unless given. */
  multiplier?: number;
  /** No wait is longer. */
  maxDelayMs?: number;
  /** Moves each wait by up to this much, but never below `delayMs`. It grows by `multiplier` too. */
  jitterMs?: number;
  /** Only an error that is one of these, or is caused by one, is retried. */
  includes?: readonly Class[];
  /** An error that is one of these, or is caused by one, is not retried. */
  excludes?: readonly Class[];
}

/**
 * Calls a method again when it rejects. It lies outside the method's transaction, so each try has its own. On a class,
 * it covers the public methods that return promises.
 */
export const Retryable: Annotation<RetryOptions> = inert;

/**
 * Lets `limit` calls of a method run at once on each instance, and the others wait in order; -1 is no limit. On a class,
 * the public methods that return promises share one limit. A call made from within a running one does not wait.
 */
export const ConcurrencyLimit: (limit: number) => Marker = inertFactory;
