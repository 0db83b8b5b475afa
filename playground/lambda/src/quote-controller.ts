import { Controller, Scope } from "hairspring";
import { bind } from "hairspring/validation";
import type { HttpEvent, HttpResult } from "./lambda.js";
import { Parcel, type ShippingService } from "./shipping.js";
import type { Trace } from "./trace.js";

@Controller
@Scope("invocation")
export class QuoteController {
  constructor(
    private readonly event: HttpEvent,
    private readonly shipping: ShippingService,
    private readonly trace: Trace,
  ) {}

  async respond(): Promise<HttpResult> {
    const parcel = bind(Parcel, this.event.queryStringParameters ?? {}, { fromText: true });
    if (!parcel.hasErrors()) return this.json(200, { cents: await this.shipping.quote(parcel.orThrow()) });
    return this.json(400, { errors: parcel.violations.map(({ path, message }) => ({ field: path, message })) });
  }

  private json(statusCode: number, body: unknown): HttpResult {
    this.trace.steps.push(`status ${statusCode}`);
    return { statusCode, headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  }
}
