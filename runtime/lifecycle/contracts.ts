/** Started once every singleton is ready, by rising phase; stopped before any bean is destroyed, by falling phase. */
export interface SmartLifecycle {
  /** 0 unless given. */
  readonly phase?: number;
  /** How long `start` may take before the context's start fails. No limit unless given. */
  readonly startTimeoutMs?: number;
  /** How long `stop` is waited for before the next phase is stopped. 30 seconds unless given. */
  readonly stopTimeoutMs?: number;
  /** A returned promise is awaited before the next bean starts. */
  start(): unknown;
  /** Called only if `start` has succeeded. A returned promise is awaited before the next phase is stopped. */
  stop(): unknown;
}

/** Published after the last phase has started, to the context's own listeners that name this class. */
export class ContextStartedEvent {
  declare private readonly started: never;
}

/** Published before the first phase is stopped, to the context's own listeners that name this class. */
export class ContextClosingEvent {
  declare private readonly closing: never;
}
