// What all frameworks share: a scope for each request, inside that of its session.
import { bindToScope } from "../core/ambient-scope.js";
import type { BeanFactory, BeanScope } from "../core/context.js";
import { withLocale } from "../i18n/current-locale.js";
import type { RequestScopeOptions, SessionId } from "./contracts.js";
import { Sessions } from "./sessions.js";

export interface OpenRequest {
  /** Runs `work` in the request's scope and locale. Once the scope has closed, it is the lookups that fail. */
  enter<R>(work: () => R): R;
  /** Never rejects, and may be called again. */
  close(): Promise<void>;
}

type Beans = Record<string, unknown>;

export class RequestScopes<Request extends object> {
  readonly report: (error: unknown) => void;
  readonly #sessions: Sessions | undefined;

  constructor(
    private readonly context: BeanFactory,
    private readonly options: RequestScopeOptions<Request>,
  ) {
    if (typeof context?.openScope !== "function") {
      throw new TypeError("requestScope needs a started context. Await createContext first.");
    }
    this.report = options.onError ?? ((error) => console.error(error));
    this.#sessions = options.session && new Sessions(context, options.session, (scope) => this.#close(scope));
  }

  /** Opens a request's scope and hands it to `use`: at once, unless the session's id has to be awaited. */
  open<R>(request: Request, beans: Beans, use: (opened: OpenRequest) => R): R | Promise<R> {
    const id = this.options.session?.id(request);
    const begin = (known: SessionId): R => use(this.#begin(request, beans, known));
    return isPromise(id) ? Promise.resolve(id).then(begin) : begin(id);
  }

  #begin(request: Request, beans: Beans, id: SessionId): OpenRequest {
    if (typeof (id ?? "") !== "string") throw new TypeError(`A session id must be a string, not of type ${typeof id}.`);
    const locale = this.options.locale?.(request);
    const session = id ? this.#sessions!.join(id) : undefined;
    const leave = (): Promise<void> | undefined => session && this.#sessions!.leave(session);
    let scope: BeanScope;
    try {
      scope = (session?.scope ?? this.context).openScope("request", beans);
    } catch (error) {
      void leave();
      throw error;
    }
    const inLocale = <R>(work: () => R): R => (locale === undefined ? work() : withLocale(locale, work));
    const enter = scope.run(() => bindToScope(inLocale));
    let closing: Promise<void> | undefined;
    // Entered, so that a destroy method can use Providers.
    return { enter, close: () => (closing ??= enter(() => this.#close(scope)).then(leave)) };
  }

  #close(scope: BeanScope): Promise<void> {
    return scope.close().catch(this.report);
  }
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}
