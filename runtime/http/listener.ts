import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { BeanFactory } from "../core/context.js";
import type { RequestScopeOptions, SuppliesBeans } from "./contracts.js";
import { holdingScope, NodeScopes, type Handler } from "./node-exchange.js";

function answerWithFailure(response: ServerResponse): void {
  if (response.writableEnded) return;
  // Ending it would pass off half a response as a whole one.
  if (response.headersSent) return void response.destroy();
  for (const name of response.getHeaderNames()) response.removeHeader(name);
  response.writeHead(500).end();
}

/**
 * For `createServer`. Runs `handler` in a "request" scope, in which `IncomingMessage` and `ServerResponse` can be
 * injected. If it throws or rejects, the error goes to `onError` and the client gets an empty 500.
 */
export function requestScope(
  context: BeanFactory,
  handler: (request: IncomingMessage, response: ServerResponse) => unknown,
  options?: RequestScopeOptions<IncomingMessage>,
): RequestListener & SuppliesBeans<{ request: IncomingMessage; response: ServerResponse }> {
  if (typeof handler !== "function") {
    throw new TypeError(
      "This requestScope wraps a handler of node:http. For a middleware, import it from hairspring/http/express, /fastify or /hono.",
    );
  }
  const scopes = new NodeScopes(context, options);
  const held = holdingScope(handler as Handler);
  return (request, response) => {
    const fail = (error: unknown): void => {
      answerWithFailure(response);
      scopes.report(error);
    };
    const handle = (): void => void Promise.resolve(held(request, response)).catch(fail);
    scopes.serve({ request, beans: { request, response }, incoming: request, outgoing: response }, handle, fail);
  };
}
