import type { NextFunction, Request, Response } from "express";
import type { BeanFactory } from "../core/context.js";
import type { RequestScopeOptions, SuppliesBeans } from "./contracts.js";
import { NodeScopes } from "./node-exchange.js";

export type { HttpSession, RequestScopeOptions, SessionOptions } from "./contracts.js";

/** For `app.use`. Runs each request in a "request" scope, in which `Request` and `Response` can be injected. */
export function requestScope(
  context: BeanFactory,
  options?: RequestScopeOptions<Request>,
): ((request: Request, response: Response, next: NextFunction) => void) &
  SuppliesBeans<{ request: Request; response: Response }> {
  const scopes = new NodeScopes(context, options);
  return (request, response, next) =>
    scopes.serve({ request, beans: { request, response }, incoming: request, outgoing: response }, next, next);
}
