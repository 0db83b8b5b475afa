import { outside } from "../core/ambient.js";
import type { BeanFactory, BeanScope } from "../core/context.js";
import type { Scope } from "../wiring/scope.js";
import type { HttpSession, SessionOptions } from "./contracts.js";

/** `setTimeout` fires at once when given more. */
const LONGEST_TIMER = 2 ** 31 - 1;

export interface Session {
  readonly id: string;
  readonly scope: BeanScope;
  requests: number;
  invalid: boolean;
  expires: number;
}

/** The open "session" scopes. None is closed under a running request. */
export class Sessions {
  readonly #busy = new Map<string, Session>();
  /** The one that has been idle for longest comes first. */
  readonly #idle = new Map<string, Session>();
  readonly #idleMilliseconds: number;
  readonly #maxSessions: number;
  #timerIsSet = false;

  constructor(
    private readonly context: BeanFactory,
    { id, idleSeconds = 1800, maxSessions = 10_000 }: SessionOptions<never>,
    private readonly close: (scope: BeanScope) => Promise<void>,
  ) {
    if (typeof id !== "function")
      throw new TypeError("session.id must be a function that gives a request's session id.");
    if (typeof idleSeconds !== "number" || !(idleSeconds > 0)) {
      throw new RangeError(`session.idleSeconds must be a number above 0, not ${idleSeconds}.`);
    }
    if (!Number.isInteger(maxSessions) || maxSessions < 1) {
      throw new RangeError(`session.maxSessions must be a whole number above 0, not ${maxSessions}.`);
    }
    this.#idleMilliseconds = idleSeconds * 1000;
    this.#maxSessions = maxSessions;
  }

  /** Each call must be followed by one of `leave`. */
  join(id: string): Session {
    // The timer may be late: a serverless platform freezes the process between requests.
    this.#prune();
    const session = this.#busy.get(id) ?? this.#idle.get(id) ?? this.#open(id);
    this.#idle.delete(id);
    this.#busy.set(id, session);
    session.requests++;
    return session;
  }

  async leave(session: Session): Promise<void> {
    if (--session.requests > 0) return;
    if (!session.invalid) this.#busy.delete(session.id);
    // One without beans is not worth a place: visitors who never come back would push out those who do.
    if (session.invalid || (session.scope as unknown as Scope).instances.size === 0) return this.close(session.scope);
    session.expires = Date.now() + this.#idleMilliseconds;
    this.#idle.set(session.id, session);
    this.#prune();
  }

  #open(id: string): Session {
    const httpSession: HttpSession = { id, invalidate: () => this.#invalidate(session) };
    const scope = this.context.openScope("session", { httpSession });
    const session: Session = { id, scope, requests: 0, invalid: false, expires: Infinity };
    return session;
  }

  #invalidate(session: Session): void {
    session.invalid = true;
    // The id may belong to a newer session by now.
    for (const sessions of [this.#busy, this.#idle]) {
      if (sessions.get(session.id) === session) sessions.delete(session.id);
    }
    if (session.requests === 0) void outside(() => this.close(session.scope));
  }

  #prune(): void {
    for (const session of this.#idle.values()) {
      const remaining = session.expires - Date.now();
      if (remaining > 0 && this.#idle.size <= this.#maxSessions) return this.#pruneAfter(remaining);
      this.#invalidate(session);
    }
  }

  #pruneAfter(milliseconds: number): void {
    if (this.#timerIsSet) return;
    this.#timerIsSet = true;
    const wake = (): void => {
      this.#timerIsSet = false;
      this.#prune();
    };
    // Outside Node a timer is a number.
    outside(() => setTimeout(wake, Math.min(milliseconds, LONGEST_TIMER))).unref?.();
  }
}
