// The little that the adapters use of each framework, so that building this package installs none of them.
// This file is not published: a user's compiler finds the real types, as the tests in integration/http do.

declare module "express" {
  export type Request = import("node:http").IncomingMessage;
  export type Response = import("node:http").ServerResponse;
  export type NextFunction = (error?: unknown) => void;
}

declare module "fastify" {
  export interface FastifyRequest {
    raw: import("node:http").IncomingMessage;
  }
  export interface FastifyReply {
    raw: import("node:http").ServerResponse;
  }
}

declare module "hono" {
  export interface HonoRequest {
    raw: Request;
  }
  export interface Context {
    req: HonoRequest;
    res: Response;
    env: unknown;
    finalized: boolean;
  }
}
