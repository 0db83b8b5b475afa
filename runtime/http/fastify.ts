import type { FastifyReply, FastifyRequest } from "fastify";
import type { BeanFactory } from "../core/context.js";
import type { RequestScopeOptions, SuppliesBeans } from "./contracts.js";
import { holdForHandler, NodeScopes } from "./node-exchange.js";
import { symbolNamed } from "./symbols.js";

export type { HttpSession, RequestScopeOptions, SessionOptions } from "./contracts.js";

let routeKey: symbol | undefined;

/** No hook tells when a handler returns to a client that has left, so the route's own record is reached for. */
function holdForRoute(request: FastifyRequest): void {
  if (!routeKey || !(routeKey in request)) routeKey = symbolNamed(request, "fastify.context");
  const route = routeKey && (Reflect.get(request, routeKey) as object | undefined);
  if (route) holdForHandler(route, "handler");
}

/**
 * For `app.addHook("onRequest", ...)`. Runs each request in a "request" scope, in which `FastifyRequest` and
 * `FastifyReply` can be injected.
 */
export function requestScope(
  context: BeanFactory,
  options?: RequestScopeOptions<FastifyRequest>,
): ((request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void) => void) &
  SuppliesBeans<{ request: FastifyRequest; reply: FastifyReply }> {
  const scopes = new NodeScopes(context, options);
  return (request, reply, done) => {
    holdForRoute(request);
    scopes.serve({ request, beans: { request, reply }, incoming: request.raw, outgoing: reply.raw }, done, done);
  };
}
