import type { IncomingMessage, ServerResponse } from "node:http";
import type { Context, HonoRequest } from "hono";
import type { BeanFactory } from "../core/context.js";
import type { RequestScopeOptions, SuppliesBeans } from "./contracts.js";
import { followExchange, type Hold } from "./node-exchange.js";
import { RequestScopes, type OpenRequest } from "./request-scopes.js";
import { symbolNamed } from "./symbols.js";

export type { HttpSession, RequestScopeOptions, SessionOptions } from "./contracts.js";

type Next = () => Promise<void>;

/** The same bytes, read in the scope, which closes when they end, fail or are no longer wanted. */
function closingBody(body: ReadableStream<Uint8Array>, { enter, close }: OpenRequest): ReadableStream<Uint8Array> {
  const reader = body.getReader();
  return new ReadableStream(
    {
      async pull(controller) {
        try {
          const { done, value } = await enter(() => reader.read());
          if (!done) return controller.enqueue(value);
          await close();
          controller.close();
        } catch (error) {
          await close();
          throw error;
        }
      },
      cancel: (reason) => enter(() => reader.cancel(reason)).finally(close),
    },
    // One read ahead, so that a body of one piece ends even if nobody reads it.
    { highWaterMark: 2 },
  );
}

/** Where there is only `fetch`, the end of a response shows in its body, and a lost client in the request's signal. */
async function serveFetch(honoContext: Context, next: Next, opened: OpenRequest): Promise<void> {
  const { signal, method } = honoContext.req.raw;
  const close = (): Promise<void> => {
    signal.removeEventListener("abort", close);
    return opened.close();
  };
  try {
    await opened.enter(next);
    // Hono answers HEAD by dropping the body of a GET, unread.
    const body = honoContext.finalized && method !== "HEAD" && honoContext.res.body;
    if (body) honoContext.res = new Response(closingBody(body, { ...opened, close }), honoContext.res);
    if (!body || signal.aborted) await close();
    else signal.addEventListener("abort", close);
  } catch (error) {
    await close();
    throw error;
  }
}

/** Reading `body` makes a stream of a text, which @hono/node-server would otherwise write as it is. */
function streamOf(response: Response): ReadableStream | undefined {
  const key = symbolNamed(response, "cache");
  const cache: unknown = key && Reflect.get(response, key);
  const body: unknown = Array.isArray(cache) ? cache[1] : response.body;
  return body instanceof ReadableStream ? body : undefined;
}

/** The stream stays the same object: the server gives a `Content-Length` only to one that is read without delay. */
function readInScope(body: ReadableStream, { enter }: OpenRequest, hold: Hold): void {
  const around = (target: object, name: string, then: (result: never) => unknown = (result) => result): void => {
    const method = Reflect.get(target, name) as (...given: unknown[]) => never;
    const value = (...given: unknown[]): unknown => then(enter(() => method.apply(target, given)));
    Object.defineProperty(target, name, { value, configurable: true, writable: true });
  };
  for (const name of ["pipeThrough", "pipeTo"]) around(body, name);
  around(body, "getReader", (reader: object) => {
    around(reader, "read");
    around(reader, "cancel", hold);
    return reader;
  });
}

/** Under @hono/node-server, which reads the body once every middleware has returned. */
async function serveNode(honoContext: Context, next: Next, opened: OpenRequest, hold: Hold): Promise<void> {
  await hold(opened.enter(next));
  const body = honoContext.finalized && streamOf(honoContext.res);
  if (body) readInScope(body, opened, hold);
}

/** For `app.use`. Runs each request in a "request" scope, in which `HonoRequest` and `Context` can be injected. */
export function requestScope(
  context: BeanFactory,
  options: RequestScopeOptions<Context> = {},
): ((honoContext: Context, next: Next) => Promise<void>) &
  SuppliesBeans<{ request: HonoRequest; honoContext: Context }> {
  const scopes = new RequestScopes(context, options);
  return async (honoContext, next) => {
    await scopes.open(honoContext, { request: honoContext.req, honoContext }, (opened) => {
      // What @hono/node-server binds.
      const { incoming, outgoing } = (honoContext.env ?? {}) as {
        incoming?: IncomingMessage;
        outgoing?: ServerResponse;
      };
      if (!incoming || typeof outgoing?.once !== "function") return serveFetch(honoContext, next, opened);
      return serveNode(honoContext, next, opened, followExchange(incoming, outgoing, opened));
    });
  };
}
