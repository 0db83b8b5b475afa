// The user's imports load, in the user's order, though the code that named them is erased.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";

/** Each file says when it runs. */
const announcing = (files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, `${text}\nconsole.log("${name}");`]));
const lines = (text: string) => text.trim().split("\n").join(" ");
const bean = (name: string, annotations = "") =>
  `import { Component, Profile } from "hairspring"; @Component ${annotations} export class ${name} {}`;

const APPLICATION = announcing({
  "app/setup.ts": "export {};",
  "app/greeter.ts": bean("Greeter"),
  "app/index.ts": `import "./setup.js"; export * from "./greeter.js";`,
  "first.ts": bean("First").replace("export", "export default"),
  "second.ts": bean("Second"),
  "keys.ts": "export const ORDER = 1;",
  "smtp.ts": bean("Smtp", `@Profile("prod")`),
  "late.ts": "export {};",
  "config.ts": `import { Import, Order } from "hairspring";
    import * as second from "./second.js";
    import { Smtp } from "./smtp.js";
    import { ORDER } from "./keys.js";
    @Import(second.Second, Smtp) @Order(ORDER) export class Config {}`,
  "main.ts": `import { createContext } from "hairspring";
    import { Greeter } from "./app/index.js";
    import Renamed from "./first.js";
    import { Config } from "./config.js";
    import "./late.js";
    const app = createContext([Config, Renamed, Greeter]);
    export type Used = Greeter;
    void app.then((started) => started.get(Greeter));`,
});

for (const [name, { files, compilerOptions }] of Object.entries({
  "ES modules": {},
  verbatimModuleSyntax: { compilerOptions: { verbatimModuleSyntax: true } },
  CommonJS: { files: { "package.json": '{ "type": "commonjs" }' } },
})) {
  test(`barrels, constants and classes load in order, and a class that a profile leaves out does not: ${name}`, async () => {
    assert.is(
      lines(await build({ ...APPLICATION, ...files }, { compilerOptions }).stdout()),
      "app/setup.ts app/greeter.ts app/index.ts first.ts second.ts keys.ts config.ts late.ts main.ts",
    );
  });
}

for (const emitDecoratorMetadata of [true, false]) {
  test(`files that import their own barrel are entered through it (metadata: ${emitDecoratorMetadata})`, async () => {
    const repository = (name: string, base: string) => `import { Repository } from "hairspring";
      import { ${base} } from "./index.js"; @Repository export class ${name} extends ${base} {}`;
    const files = announcing({
      "data/index.ts": `export * from "./table.js"; export * from "./accounts.js"; export * from "./staff.js";`,
      "data/table.ts": "export class Table {}",
      "data/accounts.ts": repository("Accounts", "Table"),
      "data/staff.ts": repository("Staff", "Accounts"),
      "payroll.ts": `import { Service } from "hairspring"; import { Staff } from "./data/index.js";
        @Service export class Payroll { constructor(readonly staff: Staff) {} }`,
      "main.ts": `import { createContext } from "hairspring"; await createContext();`,
    });
    const built = build(files, { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata } });
    assert.is(
      lines(await built.stdout()),
      "data/table.ts data/accounts.ts data/staff.ts data/index.ts payroll.ts main.ts",
    );
  });
}

test("an import that would close a fragile cycle is loaded by the file that starts the context", async () => {
  const files = announcing({
    "base.ts": `import { Import } from "hairspring"; import { Special } from "./special/index.js";
      @Import(Special) export class Base {}`,
    "special/index.ts": `export * from "./special.js";`,
    "special/special.ts": `import { Base } from "../base.js"; export class Special extends Base {}`,
    "main.ts": `import { createContext } from "hairspring"; import { Base } from "./base.js"; await createContext(Base);`,
  });
  assert.is(lines(await build(files).stdout()), "base.ts special/special.ts special/index.ts main.ts");
});

test("a file that two contexts share brings neither the other's classes, and an annotation starts no context", async () => {
  const files = announcing({
    "mail/index.ts": `export * from "./smtp.js";`,
    "mail/smtp.ts": bean("Smtp", `@Profile("prod")`),
    "config.ts": `import { Import, Order } from "hairspring";
      import { Smtp } from "./mail/index.js"; import { ORDER } from "./server.js";
      @Import(Smtp) @Order(ORDER) export class Config {}`,
    "server.ts": `import { createContext } from "hairspring"; import { Config } from "./config.js";
      export const ORDER = 1; await createContext(Config, { profiles: ["prod"] });`,
    "main.ts": `import { createContext } from "hairspring"; import { Config } from "./config.js";
      await createContext(Config); await import("./server.js");`,
  });
  assert.is(lines(await build(files).stdout()), "config.ts mail/smtp.ts mail/index.ts server.ts main.ts");
});

test.run();
