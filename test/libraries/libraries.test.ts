// Libraries are built, installed with nothing but what they publish, and used.
import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import { runNode, stdoutOf } from "../support/process.js";
import { root, scratchFolder, writeFiles } from "../support/scratch.js";
import { CONSUMER, CONSUMER_OUTPUT, LIBRARY, SEALED, installed, publish } from "./support.js";

const MANIFEST = "dist/hairspring.manifest.json";
const billing = publish(LIBRARY, SEALED);
const using = (imports: string, call: string) => ({
  "main.ts": `import { createContext } from "hairspring";\n${imports}\n${call}`,
});

test("a consumer gets a library's hidden beans, aspects and resources, advises them and overrides a fallback", async () => {
  const built = build({ ...CONSUMER, ...installed(billing) });
  assert.is(await built.stdout(), CONSUMER_OUTPUT);
  assert.is(await built.bundleStdout(), CONSUMER_OUTPUT);
  assert.not.match(billing[MANIFEST], root);
});

for (const format of [1, 2]) {
  test(`a library published with format ${format} still works`, async () => {
    const fixture = JSON.parse(fs.readFileSync(new URL(`fixtures/format-${format}.json`, import.meta.url), "utf8"));
    assert.is(JSON.parse(fixture[MANIFEST]).format, format);
    assert.is(await build({ ...CONSUMER, ...installed(fixture) }).stdout(), CONSUMER_OUTPUT);
  });
}

test("a class that the manifest leaves out is not taken for a plain one", () => {
  const described = { name: "till", type: "module", exports: "./dist/bundle.js" };
  const source = `import { PostConstruct } from "hairspring";\nexport class Till { @PostConstruct open() {} }\nexport class Plain {}`;
  const till = publish({ "index.ts": source }, described);
  const bundled = {
    ...till,
    "dist/bundle.js": till["dist/index.js"],
    "dist/bundle.d.ts": 'export * from "./index.js";',
  };
  const main = using(`import { Plain, Till } from "till";`, "await createContext([Till, Plain]);");
  const { diagnostics } = build({ ...main, ...installed(bundled) });
  assert.equal(
    diagnostics.map(({ name }) => name),
    ["missing-manifest"],
  );
  assert.match(diagnostics[0].message, "annotations of Till are unknown");
});

test("without `exports`, its files are imported directly and its entry point is left alone", async () => {
  const open = publish(LIBRARY, { name: "@acme/billing", type: "module", main: "./dist/index.js" });
  assert.not.match(open["dist/index.js"], "__hairspring");
  assert.is(await build({ ...CONSUMER, ...installed(open) }).stdout(), CONSUMER_OUTPUT);
});

test("a library may import another, which the consumer never names", async () => {
  const shop = publish(
    {
      "index.ts": `import { Import, Service } from "hairspring";
        import { BillingConfig, type Billing } from "@acme/billing";
        @Service class Till { constructor(readonly billing: Billing) {} }
        @Import(BillingConfig, Till) export class Shop {
          #till: Till;
          private constructor(till: Till) { this.#till = till; }
          sell(): Promise<string> { return this.#till.billing.bill(1); }
        }`,
    },
    { name: "shop", type: "module", exports: "./dist/index.js" },
    installed(billing),
  );
  const main = using(
    `import { Shop } from "shop";`,
    "console.log(await (await createContext(Shop)).get(Shop).sell());",
  );
  const built = build({ ...main, ...installed(billing), ...installed(shop) });
  assert.is(await built.stdout(), "open Acme\nmetered bill\narchived 1\n11.00 EUR due\n");
});

test("a library's classes have the hooks that its consumer's advice needs, and run plain without it", async () => {
  const library = publish(
    {
      "index.ts": `import { Bean, Configuration, Import, PreDestroy, Service } from "hairspring";
        export const routes = new Map<string, (this: unknown) => string>();
        const Get = (method: () => string, { name }: ClassMethodDecoratorContext) => void routes.set(String(name), method);
        class Base { save() { return "save"; } }
        @Service export class Shop extends Base {
          constructor() { super(); routes.set("arrow", this.arrow); }
          arrow = () => "arrow";
          @Get list() { return "list"; }
          store() { return super.save(); }
        }
        export interface Journal { add(): string }
        class Disk implements Journal { add() { return "disk"; } @PreDestroy flush() { console.log("flushed"); } }
        class Memory implements Journal { add() { return "memory"; } @PreDestroy drop() { console.log("dropped"); } }
        const open = (): Journal => (routes.size > 9 ? new Memory() : new Disk());
        @Configuration @Import(Shop) export class Config { @Bean journal(): Journal { return open(); } }`,
    },
    SEALED,
  );
  const main = using(
    `import { Around, Aspect, type ProceedingJoinPoint } from "hairspring/aop";
    import { Config, Shop, routes, type Journal } from "@acme/billing";
    @Aspect class Mark { @Around("(bean(shop) || within(Disk)) && execution(string *()) && !execution(* store())")
      mark(point: ProceedingJoinPoint) { return "(" + point.proceed() + ")"; } }`,
    `const app = await createContext([Config, Mark]);
    const show = (shop: Shop) => console.log(routes.get("arrow")!.call(undefined), routes.get("list")!.call(shop), shop.store());
    show(app.get(Shop));
    show(new Shop());
    console.log(app.get<Journal>().add());
    await app.close();`,
  );
  assert.is(
    await build({ ...main, ...installed(library) }).stdout(),
    "(arrow) (list) (save)\narrow list save\n(disk)\nflushed\n",
  );
});

test("a library's bean XML and a package's class as its product", async () => {
  const library = publish(
    {
      "index.ts": `import { Bean, ImportResource } from "hairspring";
        import { Pool } from "pools";
        export interface Greeter { greet(): string }
        @ImportResource("./beans.xml") export class Config { @Bean({ destroyMethod: "end" }) private pool() { return new Pool(); } }`,
      "text/greeter.ts": `import type { Greeter } from "../index.js";
        class Polite implements Greeter { constructor(private word: string) {} greet() { return this.word; } }`,
      "beans.xml": `<beans><bean id="greeter" class="text.Polite"><constructor-arg value="hello"/></bean></beans>`,
    },
    { name: "greetings", type: "module", exports: "./dist/index.js" },
    installed(POOLS),
  );
  const main = using(
    `import { Config, type Greeter } from "greetings";\nimport { Pool } from "pools";`,
    "await using app = await createContext(Config);\nconsole.log(app.get<Greeter>().greet(), app.get(Pool) instanceof Pool);",
  );
  assert.is(await build({ ...main, ...installed(POOLS), ...installed(library) }).stdout(), "hello true\nended\n");
});

const POOLS = {
  "package.json": '{ "name": "pools", "type": "module", "main": "index.js" }',
  "index.js": 'export class Pool { end() { console.log("ended"); } }',
  "index.d.ts": "export declare class Pool { end(): void }",
};

test("a mixin's annotations reach a consumer through a class, and applying the mixin there is an error", async () => {
  const library = installed(
    publish(
      {
        "index.ts": `import { Started as Inner, type Base } from "./mixins.js";
          export { Plain, Started } from "./mixins.js";
          export const Both = <T extends Base>(base: T) => Inner(base);
          export class Root {}
          export class Ready extends Inner(Root) {}`,
        "mixins.ts": `import { PostConstruct } from "hairspring";
          export type Base = new (...given: any[]) => object;
          export function Started<T extends Base>(base: T) {
            class Starting extends base { @PostConstruct start() { console.log("started"); } }
            return Starting;
          }
          export function Plain<T extends Base>(base: T) { return class extends base { plain = true; }; }`,
      },
      { name: "mixins", type: "module", exports: "./dist/index.js" },
    ),
  );
  const imports = `import { Both, Plain, Ready, Root, Started } from "mixins";\nimport * as all from "mixins";`;
  const good = using(
    imports,
    "class Mine extends Plain(Ready) {}\nawait createContext([Mine]);\nawait createContext([Ready]);",
  );
  assert.is(await build({ ...good, ...library }).stdout(), "started\nstarted\n");

  const bad = using(
    imports,
    `class A extends Plain(Started(Root)) {}
    const Held = Both(Root);
    class B extends Held {}
    class C extends all.Started(Root) {}
    function Wrapped() { return Started(Root); }
    class D extends Wrapped() {}
    await createContext([A, B, C, D]);`,
  );
  const { errors } = build({ ...bad, ...library });
  assert.equal(
    errors.map(({ name, location }) => `${name} ${location.line}`),
    ["unpublished-mixin 4", "unpublished-mixin 5", "unpublished-mixin 7", "unpublished-mixin 8"],
  );
});

test("a manifest that is newer, damaged or missing is named as the cause", () => {
  const main = using(`import { BillingConfig } from "@acme/billing";`, "await createContext(BillingConfig);");
  const { [MANIFEST]: whole, ...rest } = billing;
  const reportWith = (files) => build({ ...main, ...installed({ ...rest, ...files }) }).report;
  assert.match(
    reportWith({ [MANIFEST]: whole.replace('"format":2', '"format":3') }),
    /^node_modules.*\[newer-manifest\].*format 3.*\n.*Upgrade.*\n$/,
  );
  assert.match(reportWith({ [MANIFEST]: whole.slice(0, 500) }), /^node_modules.*\[invalid-manifest\]/);
  assert.match(
    reportWith({ [MANIFEST]: whole.replaceAll('"kind":"named"', '"kind":"odd"') }),
    /\[invalid-manifest\].*"odd"/,
  );
  assert.match(reportWith({}), /^src\/main.ts.*warning \[missing-manifest\] @acme\/billing/);
});

test("workspace packages and project references, built by one command", async () => {
  const folder = scratchFolder("workspace");
  const options = {
    target: "es2022",
    module: "nodenext",
    strict: true,
    types: ["node"],
    skipLibCheck: true,
    composite: true,
    rootDir: "src",
    outDir: "dist",
  };
  const project = (name, files, references = []) => {
    writeFiles(path.join(folder, name, "src"), files);
    writeFiles(path.join(folder, name), {
      "tsconfig.json": JSON.stringify({
        compilerOptions: options,
        include: ["src"],
        references: references.map((other) => ({ path: `../${other}` })),
      }),
    });
  };
  const configOf = (name) => ({
    "config.ts": `import { ComponentScan } from "hairspring";\n@ComponentScan export class Config {}`,
    "part.ts": `import { Service } from "hairspring";\n@Service class Part { constructor() { console.log("${name}"); } }`,
  });
  project("linked", configOf("linked"));
  project("by-path", configOf("by-path"));
  const imports = `import { Config as Linked } from "linked";\nimport { Config as ByPath } from "../../by-path/dist/config.js";\nimport { Config } from "./config.js";`;
  project("app", { ...configOf("app"), ...using(imports, "await createContext([Linked, ByPath, Config]);") }, [
    "linked",
    "by-path",
  ]);
  writeFiles(folder, {
    "package.json": '{ "name": "workspace", "type": "module" }',
    "linked/package.json": '{ "name": "linked", "type": "module", "exports": "./dist/config.js" }',
  });
  fs.mkdirSync(path.join(folder, "node_modules"));
  fs.symlinkSync(path.join(folder, "linked"), path.join(folder, "node_modules/linked"), "junction");
  const { bin } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
  stdoutOf(await runNode(folder, [path.join(root, bin.hairspring), "build", "-p", "app"]));
  assert.is(stdoutOf(await runNode(folder, ["app/dist/main.js"])), "linked\nby-path\napp\n");
});

test.run();
