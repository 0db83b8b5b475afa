// Ties a request's scope to the request and response objects of Node's servers.
import type { EventEmitter } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import type { BeanFactory } from "../core/context.js";
import type { RequestScopeOptions } from "./contracts.js";
import { RequestScopes, type OpenRequest } from "./request-scopes.js";

/** Events come from the connection, which knows nothing of the scope; body parsers go on from their listeners. */
function emitInScope(emitter: EventEmitter, { enter }: OpenRequest): void {
  const { emit } = emitter;
  emitter.emit = (...event: Parameters<typeof emit>) => enter(() => emit.apply(emitter, event));
}

const queued = /* @__PURE__ */ new WeakMap<EventEmitter, Set<() => void>>();

/** A pipelined response that is waiting for its turn is not told when the connection is lost. */
function endWithConnection(socket: EventEmitter, response: ServerResponse, end: () => void): void {
  const waiting = queued.get(socket) ?? new Set();
  if (!queued.has(socket)) socket.once("close", () => waiting.forEach((each) => each()));
  queued.set(socket, waiting.add(end));
  response.once("close", () => waiting.delete(end));
}

/** Keeps a request's scope open until `result` has settled, if it is a promise. Use what it returns in its place. */
export type Hold = <R>(result: R) => R;

/**
 * Keeps the scope current in the listeners of both objects, and closes it when the response is over and nothing is
 * held.
 */
export function followExchange(request: IncomingMessage, response: ServerResponse, opened: OpenRequest): Hold {
  emitInScope(request, opened);
  emitInScope(response, opened);
  let [isOver, held] = [false, 0];
  let body: Readable | undefined;

  function closeIfDone(): void {
    if (held > 0) return;
    // A body that is being destroyed is still making a piece, or cleaning up. Any other may never end.
    if (body?.destroyed && body.closed === false) body.once("close", () => void opened.close());
    else void opened.close();
  }
  function end(): void {
    isOver = true;
    // A turn later, so that what the end sets off, such as an access log or an error handler, still has its beans.
    setImmediate(closeIfDone);
  }
  function release(): void {
    if (--held === 0 && isOver) end();
  }

  response.on("pipe", (source) => (body = source));
  if (response.closed || request.socket?.destroyed) end();
  else {
    response.once("close", end);
    if (response.socket === null && request.socket) endWithConnection(request.socket, response, end);
  }
  return (result) => {
    // Another thenable, such as a query builder, may do its work again for each `then`.
    if (!(result instanceof Promise)) return result;
    held++;
    return result.finally(release) as typeof result;
  };
}

const holds = /* @__PURE__ */ new WeakMap<object, Hold>();
const holders = /* @__PURE__ */ new WeakSet<object>();

export type Handler = (request: object, ...rest: unknown[]) => unknown;

/** The same handler, whose promise keeps its request's scope open. */
export function holdingScope(handler: Handler): Handler {
  // A proxy keeps the name, the properties, and the `length` by which Express tells an error handler.
  return new Proxy(handler, {
    apply(target, self, given: Parameters<Handler>) {
      const result = Reflect.apply(target, self, given);
      const hold = holds.get(given[0]);
      return hold ? hold(result) : result;
    },
  });
}

/** Replaces the handler in a framework's record of a route. Only once, since other libraries may wrap it in turn. */
export function holdForHandler(record: object, key: string): void {
  if (holders.has(record)) return;
  holders.add(record);
  // A setter, such as that of express-async-errors, would wrap the handler again and so report each error twice.
  const handler: unknown = Object.getOwnPropertyDescriptor(record, key)?.value;
  if (typeof handler === "function") Reflect.set(record, key, holdingScope(handler as Handler));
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
        holds.set(request, followExchange(incoming, outgoing, opened));
        opened.enter(next);
      })?.catch(refuse);
    } catch (error) {
      refuse(error);
    }
  }
}
