import type { NextFunction, Request, Response } from "express";
import type { BeanFactory } from "../core/context.js";
import type { RequestScopeOptions, SuppliesBeans } from "./contracts.js";
import { holdForHandler, NodeScopes } from "./node-exchange.js";

export type { HttpSession, RequestScopeOptions, SessionOptions } from "./contracts.js";

interface Route {
  readonly stack?: readonly object[];
}

const ROUTE = /* @__PURE__ */ Symbol("route");

/** A middleware is not told when a handler returns. But Express assigns `request.route` before it calls one. */
const watchedRoute: PropertyDescriptor & ThisType<{ [ROUTE]?: Route }> = {
  configurable: true,
  enumerable: true,
  get() {
    return this[ROUTE];
  },
  set(route: Route | undefined) {
    this[ROUTE] = route;
    for (const layer of route?.stack ?? []) holdForHandler(layer, "handle");
  },
};

function holdForRoutes(request: Request & { route?: Route }): void {
  const { route } = request;
  Object.defineProperty(request, "route", watchedRoute);
  request.route = route;
}

/** For `app.use`. Runs each request in a "request" scope, in which `Request` and `Response` can be injected. */
export function requestScope(
  context: BeanFactory,
  options?: RequestScopeOptions<Request>,
): ((request: Request, response: Response, next: NextFunction) => void) &
  SuppliesBeans<{ request: Request; response: Response }> {
  const scopes = new NodeScopes(context, options);
  return (request, response, next) => {
    holdForRoutes(request);
    scopes.serve({ request, beans: { request, response }, incoming: request, outgoing: response }, next, next);
  };
}
