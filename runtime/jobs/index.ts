import { inert, type Annotation } from "../core/markers.js";

export type { DeadLetter, DeadLetters } from "./contracts.js";

/** How a durable listener gets its events. Each number may be a "${placeholder}". */
export interface DurableListenerOptions {
  /** What its events are stored under. "bean.method" unless given, so give it before you rename either. */
  name?: string;
  /** How often a delivery is tried again before the event becomes a dead letter. 10 unless given. */
  retries?: number | string;
  /** The least wait before the first retry. It doubles with each. 1 unless given. */
  retryDelaySeconds?: number | string;
  /** A delivery that takes longer is rolled back, and one whose process died is tried again soon after. 30 unless given. */
  timeoutSeconds?: number | string;
  /** How many events each process delivers at a time. 1 unless given; with 0, this process only stores them. */
  concurrency?: number | string;
}

/** The event is stored in the publisher's transaction, and delivered at least once, by any process, after the commit. */
export const DurableEventListener: Annotation<DurableListenerOptions> = inert;
