// What a library's annotations and conditions bring to its consumers.
import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import { SEALED, installed, publish } from "./support.js";

/** The same library, as format 2 first stored it. */
const FROZEN = new URL("fixtures/format-2-functions.json", import.meta.url);

test("a consumer's advice gets the functions of a library's annotations, with what they use", async () => {
  const library = publish(
    {
      "index.ts": `export { Files } from "./files.js"; export { Guarded, Nobody, type Rule } from "./rule.js";`,
      "rule.ts": `import { annotation } from "hairspring";
        export type Rule = { allow: (user: string) => boolean };
        export const Guarded = annotation<Rule>();
        export const Nobody = Guarded({ allow: () => false });`,
      "admins.ts": `export const admins = new Set(["ann"]);`,
      "files.ts": `import { Service } from "hairspring";
        import { admins } from "./admins.js";
        import { Guarded } from "./rule.js";
        function isBob(user: string) { return user === "bob"; }
        @Service export class Files {
          @Guarded({ allow: (user) => admins.has(user) }) wipe() {}
          @Guarded({ allow: isBob }) read() {}
        }`,
    },
    SEALED,
  );
  for (const published of [library, JSON.parse(fs.readFileSync(FROZEN, "utf8"))]) {
    const built = build({
      ...installed(published),
      "main.ts": `import { Service, createContext } from "hairspring";
      import { Aspect, Before, type JoinPoint } from "hairspring/aop";
      import { Files, Guarded, Nobody, type Rule } from "@acme/billing";
      @Aspect class Guard { @Before("@annotation(Guarded)") check(point: JoinPoint<Rule>) { console.log(point.annotation.allow("ann")); } }
      @Service class Own { @Nobody run() {} }
      const app = await createContext([Files, Guard, Own]);
      app.get(Files).wipe();
      app.get(Files).read();
      app.get(Own).run();`,
    });
    assert.is(await built.stdout(), "true\nfalse\nfalse\n");
  }
});

test("a library's conditional router gets its consumer's routes, and is started", async () => {
  const library = publish(
    {
      "index.ts": `import { Component, ConditionalOnProperty, ContextStartedEvent, EventListener, annotation } from "hairspring";
        import type { AnnotatedMethod, SmartLifecycle } from "hairspring";
        export const Get = annotation<string>();
        export const Path = annotation<string>();
        type Route = AnnotatedMethod<typeof Get, (user: string) => string, { prefix: typeof Path }>;
        @Component @ConditionalOnProperty("server") export class Server implements SmartLifecycle {
          constructor(private routes: Route[]) {}
          start() { for (const route of this.routes) console.log(route.classAnnotations.prefix, route.annotation, route.invoke("ann")); }
          stop() {}
          @EventListener up(_: ContextStartedEvent) { console.log("up"); }
          @Get("/health") health() { return "well"; }
        }`,
    },
    SEALED,
  );
  const built = build({
    ...installed(library),
    "main.ts": `import { Controller, createContext } from "hairspring";
      import { Get, Path, Server } from "@acme/billing";
      @Controller @Path("/books") class Books { @Get("/new") latest(user: string) { return user; } }
      for (const server of ["false", "true"]) await createContext([Books, Server], { properties: { server } });`,
  });
  assert.is(built.report, "");
  assert.is(await built.stdout(), "/books /new ann\nundefined /health well\nup\n");
});

test("a library's constraint takes parameters, and its advice binds arguments", async () => {
  const library = publish(
    {
      "index.ts": `import { Aspect, Before } from "hairspring/aop";
        import { constraint } from "hairspring/validation";
        export const Has = constraint((text: string, { part }: { part: string }) => text.includes(part), "lacks {part}");
        export class Invoice { total = 3; }
        @Aspect export class Audit { @Before("args(invoice, int)") note(invoice: Invoice) { console.log(invoice.total); } }`,
    },
    SEALED,
  );
  const built = build({
    ...installed(library),
    "main.ts": `import { createContext } from "hairspring";
      import { validate } from "hairspring/validation";
      import { Audit, Has, Invoice } from "@acme/billing";
      class Form { @Has({ part: "@" }) mail = "ann"; }
      class Till { send(_invoice: Invoice, _copies: number) {} greet(_name: string, _times: number) {} }
      const till = (await createContext([Audit, Till])).get(Till);
      till.greet("ann", 1);
      till.send(new Invoice(), 1);
      console.log(validate(new Form())[0]!.message);`,
  });
  assert.is(built.report, "");
  assert.is(await built.stdout(), "3\nlacks @\n");
});

test.run();
