import { Component, type Provider } from "hairspring";
import type { MessageSource } from "hairspring/i18n";
import { ConstraintViolationError } from "hairspring/validation";
import { Refusal } from "../shop/model.js";
import { HttpError } from "./http-error.js";
import type { RouteMethod } from "./routes.js";
import type { Visit } from "./visit.js";

interface Problem {
  field?: string;
  code: string;
  message: string;
}

@Component
export class Router {
  constructor(
    private readonly routes: RouteMethod[],
    private readonly messages: MessageSource,
    private readonly visit: Provider<Visit>,
  ) {}

  async handle(): Promise<void> {
    const visit = this.visit();
    try {
      const route = this.routes.find(({ annotation: { method, path } }) => visit.route === `${method} ${path}`);
      if (!route) throw new HttpError(404, "no-such-route");
      visit.answer(route.annotation.status ?? 200, await route.invoke());
    } catch (error) {
      const [status, errors] = this.explain(error);
      visit.answer(status, { errors });
    }
  }

  /** Throws again what is no fault of the client's; `requestScope` logs that and answers 500. */
  private explain(error: unknown): [status: number, problems: Problem[]] {
    if (error instanceof ConstraintViolationError) {
      return [400, error.violations.map(({ path, code, message }) => ({ field: path || "body", code, message }))];
    }
    if (error instanceof HttpError) {
      const { status, field, code } = error;
      return [status, [{ field, code, message: this.messages.getMessage(code) }]];
    }
    if (error instanceof Refusal) {
      const { reason: code, subject } = error;
      return [code.startsWith("unknown") ? 404 : 409, [{ code, message: this.messages.getMessage(code, [subject]) }]];
    }
    throw error;
  }
}
