// One application on two packages, laid out in each of the ways that monorepos have.
import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { eventually, link, withWatcher } from "../../test/support/builders.js";
import { stdoutOf } from "../../test/support/process.js";
import { root } from "../../test/support/scratch.js";
import { inside, installed, NEW_NODE, project, tsconfig } from "./support.js";

const RULES = {
  "index.ts": `import { ComponentScan, Configuration } from "hairspring";
    export interface Rule { name: string }
    @Configuration @ComponentScan export class RulesConfig {}`,
  "kinds/limit.ts": `import { Component } from "hairspring";
    import type { Rule } from "../index.js";
    @Component class Limit implements Rule { name = "limit"; }`,
};
const BANK = {
  "index.ts": `import { ComponentScan, Configuration, Import, PropertySource } from "hairspring";
    import { RulesConfig } from "@acme/rules";
    export { Bank } from "./bank.js";
    @Configuration @ComponentScan @Import(RulesConfig) @PropertySource("./bank.properties") export class BankConfig {}`,
  "bank.ts": `import { Service, type ApplicationContext, type Value } from "hairspring";
    import type { SqlTemplate } from "hairspring/sql";
    import { Transactional } from "hairspring/tx";
    import type { Rule } from "@acme/rules";
    interface Teller { name: string }
    @Service class Night implements Teller { name = "night"; }
    @Service export class Bank {
      constructor(private sql: SqlTemplate, private rules: Rule[], private name: Value<string, "\${bank.name}">, private context: ApplicationContext) {}
      describe(): string { return [this.name, ...[...this.rules, ...this.context.getAll<Teller>()].map((each) => each.name)].join(); }
      @Transactional async transfer(): Promise<void> {
        await this.sql.update("update account set balance = balance - 30");
        throw new Error("the other half failed");
      }
    }`,
  "bank.properties": "bank.name=Acme\n",
};
const MAIN = `import { createRequire } from "node:module";
  import { Bank, BankConfig } from "@acme/bank";
  import { Bean, Configuration, Import, createContext } from "hairspring";
  import { DataSourceTransactionManager, SqlTemplate, type DataSource } from "hairspring/sql";
  import { sqlite } from "hairspring/sql/sqlite";
  const { DatabaseSync } = createRequire(import.meta.url)("node:sqlite");
  @Configuration @Import(BankConfig) class Config {
    @Bean source() { return sqlite(() => new DatabaseSync(":memory:")); }
    @Bean manager(source: DataSource) { return new DataSourceTransactionManager(source); }
    @Bean sql(source: DataSource) { return new SqlTemplate(source); }
  }
  const app = await createContext(Config);
  const sql = app.get(SqlTemplate);
  await sql.execute("create table account (balance int); insert into account values (50)");
  await app.get(Bank).transfer().catch(() => {});
  console.log(app.get(Bank).describe(), ...(await sql.query("select balance from account", [], (row) => row.balance)));
  await app.close();`;
const OUTPUT = "Acme,limit,night 50\n";
const COMPOSITE = { noEmit: false, composite: true, emitDeclarationOnly: true, rootDir: "src", outDir: "dist" };

function monorepo({ entry = { exports: { ".": "./src/index.ts" } } as object, version = "*" } = {}) {
  const described = (name: string, uses?: string) => ({
    name: `@acme/${name}`,
    version: "1.0.0",
    type: "module",
    ...(name !== "app" && entry),
    dependencies: uses ? { [`@acme/${uses}`]: version } : {},
  });
  return {
    "package.json": { private: true, type: "module", workspaces: ["app", "bank", "rules"] },
    "pnpm-workspace.yaml": "packages: [app, bank, rules]\nupdateNotifier: false\n",
    "app/package.json": described("app", "bank"),
    "bank/package.json": described("bank", "rules"),
    "rules/package.json": described("rules"),
    "app/tsconfig.json": tsconfig(),
    "bank/tsconfig.json": tsconfig(),
    "rules/tsconfig.json": tsconfig(),
    "app/src/main.ts": MAIN,
    ...inside("bank/src", BANK),
    ...inside("rules/src", RULES),
  };
}

function withReferences(options: object = COMPOSITE) {
  return {
    "tsconfig.json": { files: [], references: ["rules", "bank", "app"].map((name) => ({ path: name })) },
    "app/tsconfig.json": tsconfig({}, { references: [{ path: "../bank" }] }),
    "bank/tsconfig.json": tsconfig(options, { references: [{ path: "../rules" }] }),
    "rules/tsconfig.json": tsconfig(options),
  };
}

const it = (name: string, body: () => Promise<void>) =>
  NEW_NODE ? test(name, body) : test(name, () => console.log(`SKIPPED without Node 24: ${name}`));
const FEE = RULES["kinds/limit.ts"].replace("Limit", "Fee").replace("limit", "fee");

it("npm: packages of source, with no root tsconfig, in each host", async () => {
  const repo = project(monorepo());
  repo.install("npm");
  assert.is(await repo.bundled("esbuild", "app/src/main.ts"), OUTPUT);
  assert.is(await repo.bundled("vite", "src/main.ts", "app"), OUTPUT);
  assert.is(stdoutOf(await repo.hairspring("run", "app/src/main.ts")), OUTPUT);
  assert.is(stdoutOf(await repo.hairspring("check", "-p", "app")), "");
  assert.match(stdoutOf(await repo.hairspring("why", "Limit", "-p", "app")), "rules/src/kinds/limit.ts:3");
});

it("pnpm: the application cannot name the package that it uses through another", async () => {
  const repo = project(monorepo({ version: "workspace:*" }), "6");
  repo.install("pnpm");
  assert.not(repo.has("app/node_modules/@acme/rules") || repo.has("node_modules/@acme/rules"));
  assert.is(await repo.bundled("esbuild", "src/main.ts", "app"), OUTPUT);
  assert.is(stdoutOf(await repo.hairspring("build", "-p", "app", "--outDir", "app/out")), "");
  assert.is(stdoutOf(await repo.node(["app/out/main.js"])), OUTPUT);
});

it("packages with `main` and no tsconfig", async () => {
  const repo = project(monorepo({ entry: { main: "src/index.ts" } }));
  for (const name of ["bank", "rules"]) fs.rmSync(path.join(repo.folder, name, "tsconfig.json"));
  repo.install("npm");
  assert.is(await repo.bundled("esbuild", "src/main.ts", "app"), OUTPUT);
});

for (const compiler of ["5.9", "7"] as const) {
  it(`${compiler}: references to source, unbuilt, built, and changed since`, async () => {
    const repo = project({ ...monorepo(), ...withReferences() }, compiler);
    repo.install("npm");
    assert.is(stdoutOf(await repo.hairspring("check")), "");
    assert.is(await repo.bundled("esbuild", "app/src/main.ts"), OUTPUT);
    assert.is(stdoutOf(await repo.hairspring("build")), "");
    assert.match(repo.read("bank/dist/hairspring.manifest.json"), "Transactional");
    repo.write({ "rules/src/kinds/fee.ts": FEE });
    assert.is(await repo.bundled("esbuild", "app/src/main.ts"), OUTPUT.replace("limit", "fee,limit"));
  });
}

it("references to output are checked before they are built, and `types` may name the source", async () => {
  const exports = { types: "./src/index.ts", default: "./dist/index.js" };
  const repo = project({
    ...monorepo({ entry: { exports } }),
    ...withReferences({ ...COMPOSITE, emitDeclarationOnly: false }),
  });
  repo.install("npm");
  assert.is(stdoutOf(await repo.hairspring("check")), "");
  assert.is(stdoutOf(await repo.hairspring("build")), "");
  assert.is(await repo.bundled("esbuild", "app/src/main.ts"), OUTPUT);
  repo.write({ "app/tsconfig.json": tsconfig() });
  assert.is(await repo.bundled("esbuild", "app/src/main.ts"), OUTPUT);
});

it("`paths`, with and without references", async () => {
  const paths = { "@acme/bank": ["../bank/src/index.ts"], "@acme/rules": ["../rules/src/index.ts"] };
  const configs = ["app", "bank", "rules"].map((name) => [`${name}/tsconfig.json`, tsconfig({ paths })]);
  const repo = project({ ...monorepo({ entry: {} }), ...Object.fromEntries(configs) }, "6");
  assert.is(await repo.bundled("esbuild", "app/src/main.ts"), OUTPUT);
  assert.is(stdoutOf(await repo.hairspring("build", "-p", "app", "--outDir", "app/out")), "");
  assert.is(stdoutOf(await repo.node(["app/out/main.js"])), OUTPUT);
  repo.write({ "tsconfig.json": withReferences()["tsconfig.json"] });
  assert.is(await repo.bundled("esbuild", "app/src/main.ts"), OUTPUT);
  repo.write({
    ...withReferences({ ...COMPOSITE, paths }),
    "app/tsconfig.json": tsconfig({ paths }, { references: [{ path: "../bank" }] }),
  });
  assert.is(await repo.bundled("esbuild", "app/src/main.ts"), OUTPUT);
});

it("a watcher sees a new bean in a package that nothing of the application imports", async () => {
  const repo = project(monorepo());
  repo.install("npm");
  const cli = path.join(repo.folder, "../../node_modules/hairspring/dist/transformer/hosts/cli/main.js");
  await withWatcher(repo.folder, [cli, "build", "-p", "app", "--outDir", "app/out"], async (reports) => {
    await eventually(() => assert.ok(reports().length));
    repo.write({ "rules/src/kinds/fee.ts": FEE });
    await eventually(async () => assert.match(stdoutOf(await repo.node(["app/out/main.js"])), "fee,limit"));
  });
});

it("a build that cannot compile an imported package's source says so", async () => {
  const config = tsconfig(
    { noEmit: false, rootDir: "src", outDir: "dist" },
    { extends: "hairspring/ts-patch.config.json" },
  );
  const repo = project({ ...monorepo(), "app/tsconfig.json": config }, "5.9");
  repo.install("npm");
  assert.match(stdoutOf(await repo.hairspring("build", "-p", "app")), /warning.*\[source-package\].*bank\/src/);
  assert.match(stdoutOf(await repo.node([installed("ts-patch/bin/tspc.js"), "-p", "app"])), "[source-package]");
});

test("a package that plain tsc built is reported, though only the root depends on Hairspring", async () => {
  const repo = project({
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig(),
    "src/main.ts": `import { createContext } from "hairspring"; import { Till } from "till"; await createContext(Till);`,
    "till/package.json": { name: "till", type: "module", exports: "./dist/index.js" },
    "till/tsconfig.json": tsconfig({ noEmit: false, declaration: true, rootDir: "src", outDir: "dist" }),
    "till/src/index.ts": `import { PostConstruct } from "hairspring"; export class Till { @PostConstruct open() {} }`,
  });
  link(repo.folder, "node_modules/till", path.join(repo.folder, "till"));
  stdoutOf(await repo.node([path.join(root, "node_modules/typescript-native/bin/tsc"), "-p", "till"]));
  assert.match(stdoutOf(await repo.hairspring("check")), "[missing-manifest] till has no manifest");
});

test.run();
