import { Component, type Provider } from "hairspring";
import type { MessageSource } from "hairspring/i18n";
import { ConstraintViolationError } from "hairspring/validation";
import { Refusal } from "../shop/model.js";
import { HttpError } from "./http-error.js";
import type { ShopApi } from "./shop-api.js";
import type { Visit } from "./visit.js";

interface Problem {
  field?: string;
  code: string;
  message: string;
}

@Component
export class Router {
  constructor(
    private readonly api: ShopApi,
    private readonly messages: MessageSource,
    private readonly visit: Provider<Visit>,
  ) {}

  async handle(): Promise<void> {
    const visit = this.visit();
    try {
      if (visit.route === "GET /books") visit.answer(200, await this.api.books());
      else if (visit.route === "GET /account") visit.answer(200, await this.api.account());
      else if (visit.route === "POST /purchases") visit.answer(201, await this.api.purchase());
      else throw new HttpError(404, "no-such-route");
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
