import { DECORATOR_METADATA, NESTJS_BUNDLING } from "../../lib/project.mjs";

const OPTIONS = { singleton: "", prototype: "{ scope: Scope.TRANSIENT }", request: "{ scope: Scope.REQUEST }" };

export default {
  name: "NestJS",
  setting: "one module in `createApplicationContext`, without logging; `resolve` with a context id for a request",
  compilerOptions: DECORATOR_METADATA,
  bundling: NESTJS_BUNDLING,
  library: 'import { Injectable, Scope } from "@nestjs/common";',
  decorate: ({ scope }) => `@Injectable(${OPTIONS[scope]})`,
  prelude: [
    'import "reflect-metadata";',
    'import { Module } from "@nestjs/common";',
    'import { ContextIdFactory, NestFactory } from "@nestjs/core";',
  ].join("\n"),
  setUp: (beans) =>
    [
      `@Module({ providers: [${beans.map(({ name }) => name)}] })`,
      "class AppModule {}",
      "const app = await NestFactory.createApplicationContext(AppModule, { logger: false, abortOnError: false });",
    ].join("\n"),
  get: ({ name, scope }) => (scope === "singleton" ? `app.get(${name})` : `await app.resolve(${name})`),
  request: () => ({
    open: "const id = ContextIdFactory.create();",
    get: ({ name }) => `await app.resolve(${name}, id)`,
  }),
};
