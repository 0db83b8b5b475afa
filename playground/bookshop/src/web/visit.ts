import type { IncomingMessage, ServerResponse } from "node:http";
import { Component, PreDestroy, Scope } from "hairspring";
import { HttpError } from "./http-error.js";
import type { ServerSettings } from "./server-settings.js";

/** One for each request. Singletons reach it through a `Provider`. */
@Component
@Scope("request")
export class Visit {
  constructor(
    private readonly request: IncomingMessage,
    private readonly response: ServerResponse,
    private readonly settings: ServerSettings,
  ) {}

  /** A real shop would authenticate here; this one believes a header. */
  get customer(): string {
    const name = this.request.headers["x-customer"];
    if (typeof name !== "string" || !name) throw new HttpError(400, "header-missing", "x-customer");
    return name;
  }

  get route(): string {
    return `${this.request.method} ${this.request.url!.split("?")[0]}`;
  }

  async readJson(): Promise<unknown> {
    const chunks: Buffer[] = [];
    let size = 0;
    try {
      for await (const chunk of this.request) {
        if ((size += chunk.length) <= this.settings.maxBodyBytes) chunks.push(chunk);
      }
      if (size <= this.settings.maxBodyBytes) return JSON.parse(Buffer.concat(chunks).toString());
    } catch {
      throw new HttpError(400, "not-json", "body");
    }
    throw new HttpError(413, "too-large", "body");
  }

  answer(status: number, body: unknown): void {
    this.response.writeHead(status, { "content-type": "application/json" }).end(`${JSON.stringify(body)}\n`);
  }

  @PreDestroy
  log(): void {
    console.log(`${this.route} ${this.response.writableFinished ? this.response.statusCode : "aborted"}`);
  }
}
