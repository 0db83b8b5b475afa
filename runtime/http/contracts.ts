/** The settings of `requestScope`. `Request` is what the framework hands to a middleware. */
export interface RequestScopeOptions<Request> {
  /** Opens each request's scope inside the "session" scope of its session id. */
  readonly session?: SessionOptions<Request> | undefined;
  /** Gives the default locale of the request's messages. */
  readonly locale?: ((request: Request) => string | undefined) | undefined;
  /** Receives the errors that no caller can, such as that of a `@PreDestroy` method. By default, `console.error`. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

/** What `SessionOptions.id` gives: nothing, or an empty string, for a request that has no session. */
export type SessionId = string | null | undefined;

/** How sessions are told apart, and how long their beans are kept. */
export interface SessionOptions<Request> {
  /** Whoever presents an id gets that session's beans, so give only one that you have verified. */
  readonly id: (request: Request) => SessionId | PromiseLike<SessionId>;
  /** A session closes this long after its last request has ended. 1,800 unless given. */
  readonly idleSeconds?: number | undefined;
  /** How many sessions are kept between requests; the one idle for longest makes room. 10,000 unless given. */
  readonly maxSessions?: number | undefined;
}

/** The current session: the bean `httpSession` of the "session" scope. */
export interface HttpSession {
  readonly id: string;
  /** Closes the session once its running requests have ended. The next request with this id starts a new one. */
  invalidate(): void;
}

declare const supplied: unique symbol;

/** Types only: tells the compiler which beans a middleware gives to the "request" and "session" scopes. */
export interface SuppliesBeans<RequestBeans, SessionBeans = { httpSession: HttpSession }> {
  readonly [supplied]?: [RequestBeans, SessionBeans];
}
