import type { FastifyReply, FastifyRequest } from "fastify";
import type { BeanFactory } from "../core/context.js";
import type { RequestScopeOptions, SuppliesBeans } from "./contracts.js";
import { NodeScopes } from "./node-exchange.js";

export type { HttpSession, RequestScopeOptions, SessionOptions } from "./contracts.js";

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
  return (request, reply, done) =>
    scopes.serve({ request, beans: { request, reply }, incoming: request.raw, outgoing: reply.raw }, done, done);
}
