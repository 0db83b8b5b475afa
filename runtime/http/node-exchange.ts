// Ties a request's scope to the request and response objects of Node's servers.
import type { EventEmitter } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { BeanFactory } from "../core/context.js";
import type { RequestScopeOptions } from "./contracts.js";
import { RequestScopes, type OpenRequest } from "./request-scopes.js";

/** Events come from the connection, which knows nothing of the scope; body parsers go on from their listeners. */
function emitInScope(emitter: EventEmitter, { enter }: OpenRequest): void {
  const { emit } = emitter;
  emitter.emit = (...event: Parameters<typeof emit>) => enter(() => emit.apply(emitter, event));
}

const queued = /* @__PURE__ */ new WeakMap<EventEmitter, Set<OpenRequest>>();

/** A pipelined response that is waiting for its turn is not told when the connection is lost. */
function closeWithConnection(socket: EventEmitter, response: ServerResponse, opened: OpenRequest): void {
  const waiting = queued.get(socket) ?? new Set();
  if (!queued.has(socket)) socket.once("close", () => waiting.forEach(({ close }) => void close()));
  queued.set(socket, waiting.add(opened));
  response.once("close", () => waiting.delete(opened));
}

/** Keeps the scope current in the listeners of both objects, and closes it when the response is over. */
export function followExchange(request: IncomingMessage, response: ServerResponse, opened: OpenRequest): void {
  emitInScope(request, opened);
  emitInScope(response, opened);
  // A turn later, so that what the end of a response sets off, such as an access log, still has its beans.
  const close = (): void => void setImmediate(opened.close);
  if (response.closed || request.socket?.destroyed) return close();
  response.once("close", close);
  if (response.socket === null && request.socket) closeWithConnection(request.socket, response, opened);
}

export interface Exchange<Request> {
  /** The framework's own object, which the options' functions get. */
  readonly request: Request;
  readonly beans: Record<string, unknown>;
  readonly incoming: IncomingMessage;
  readonly outgoing: ServerResponse;
}

/** The scopes of a framework whose middleware goes on by a callback. */
export class NodeScopes<Request extends object> extends RequestScopes<Request> {
  readonly #opened = new WeakMap<Request, OpenRequest>();

  constructor(context: BeanFactory, options: RequestScopeOptions<Request> = {}) {
    super(context, options);
  }

  /** Calls `next` in the request's scope, or `fail` if none can be opened. A second call returns to the same scope. */
  serve(exchange: Exchange<Request>, next: () => void, fail: (error: Error) => void): void {
    const { request, beans, incoming, outgoing } = exchange;
    const known = this.#opened.get(request);
    if (known) return known.enter(next);
    // To these frameworks, a falsy error means "go on".
    const refuse = (cause: unknown): void => fail((cause as Error) || new Error("No scope was opened.", { cause }));
    try {
      this.open(request, beans, (opened) => {
        this.#opened.set(request, opened);
        followExchange(incoming, outgoing, opened);
        opened.enter(next);
      })?.catch(refuse);
    } catch (error) {
      refuse(error);
    }
  }
}
