/** An event whose every delivery has failed. */
export interface DeadLetter {
  readonly id: string;
  /** The name of the listener that it was for. */
  readonly listener: string;
  /** `undefined` where this context has no such listener, or cannot read the event as its class is now. */
  readonly event: object | undefined;
  /** The event as it is stored, in JSON. */
  readonly stored: string;
  /** The message of the last error. */
  readonly error: string;
  readonly failedAt: Date;
}

/** Inject it to read and replay the events that durable listeners gave up on. It joins the caller's transaction. */
export interface DeadLetters {
  /** The oldest first; 100 unless `limit` is given. */
  list(options?: { listener?: string; limit?: number }): Promise<DeadLetter[]>;
  /** Delivers it afresh, to its own listener or to the one named `to`. Gives false where there is no such letter. */
  replay(id: string, options?: { to?: string }): Promise<boolean>;
  /** Deletes it. Gives false where there is no such letter. */
  discard(id: string): Promise<boolean>;
}
