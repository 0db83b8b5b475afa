// Files and imports that lie beyond what a tsconfig lists, and output for tools that take no plugin.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import { CLASSIC, NATIVE, TSPC, projectFor, tsconfig } from "../support/builders.js";
import { stdoutOf } from "../support/process.js";

const rule = (name: string, from: string) => `import { Component } from "hairspring";
  import type { Rule } from "${from}";
  @Component class ${name} implements Rule { name = "${name}"; }`;
const BILLING = {
  "billing/index.ts": `import { ComponentScan, Service } from "hairspring";
    export interface Rule { name: string }
    export const enum Level { High = 9 }
    @Service export class Billing { constructor(readonly rules: Rule[]) {} }
    @ComponentScan export class BillingConfig {}`,
  "billing/rules/limit.ts": rule("Limit", "../index.js"),
  "billing/fakes/fake.ts": rule("Fake", "../index.js"),
  "src/main.ts": `import { createContextSync } from "hairspring";
    import { Billing, BillingConfig } from "../billing/index.js";
    console.log(createContextSync(BillingConfig).get(Billing).rules.map(({ name }) => name).join());`,
};

for (const builder of [NATIVE, TSPC]) {
  test(`${builder.name}: a scan finds all that is not excluded in a folder that only an import reaches`, async () => {
    const config = tsconfig({ rootDir: ".", incremental: true }, { exclude: ["**/fakes"] });
    const project = projectFor(builder, { ...BILLING, "tsconfig.json": config });
    assert.is(await project.output("dist/src/main.js"), "Limit\n");
    project.write({ "billing/fee.ts": rule("Fee", "./index.js") });
    assert.is(await project.output("dist/src/main.js"), "Fee,Limit\n");
  });
}

test("a scan warns of a bean's file that the tsconfig leaves out beside those that it lists", async () => {
  const include = ["src", "billing/index.ts"];
  const project = projectFor(NATIVE, {
    ...BILLING,
    "tsconfig.json": tsconfig({ rootDir: "." }, { include, exclude: ["billing/fakes"] }),
  });
  assert.match(stdoutOf(await project.build()), "[unscanned-file] This scan passes over billing/rules/limit.ts, which");
});

for (const builder of [NATIVE, CLASSIC]) {
  test(`${builder.name}: --outDir overrides noEmit, and no import leads back to source`, async () => {
    const options = { module: "preserve", noEmit: true, allowImportingTsExtensions: true, sourceMap: true };
    const places = {
      rootDir: undefined,
      outDir: undefined,
      paths: { "~/*": ["./src/*"], billing: ["./billing/index.ts"] },
    };
    const project = projectFor(builder, {
      ...BILLING,
      "tsconfig.json": tsconfig({ ...options, ...places }, { exclude: ["billing/fakes"] }),
      "src/asset.mjs": 'console.log("asset");',
      "src/asset.d.mts": "export {};",
      "src/setup.ts": `import { Import } from "hairspring";\nimport { BillingConfig } from 'billing';\n@Import(BillingConfig) export class Setup {}`,
      "src/data.json": '{ "n": 5 }',
      "src/deep/text.ts": `export { Level, type Rule } from "billing";\nexport const text = 'from "billing"';`,
      "src/main.ts": `import { createContextSync } from "hairspring";
        import "./asset.mjs";
        import data from "./data.json" with { type: "json" };
        import { Billing, Level } from "billing"; import { Setup } from "~/setup";
        const { text } = await import("~/deep/text");
        console.log(createContextSync(Setup).get(Billing).rules.length, Level.High, data.n, text, (await import("./deep/text.ts")).text === text);
        throw new Error("here");`,
    });
    assert.is(stdoutOf(await project.build("--outDir", "out")), "");
    const { stdout, stderr } = await project.run(["--enable-source-maps", "out/main.js"]);
    assert.is(stdout, 'asset\n1 9 5 from "billing" true\n', stderr);
    assert.match(stderr, `${project.folder}/src/main.ts:7:`);
    assert.match((await project.build("--outDir", "src")).stderr, "holds the project's source");
  });
}

test("a context behind require, import() or an unresolved import fails the build", () => {
  const { errors } = build(
    {
      "a.ts": `const { createContext: begin } = await import("hairspring");\nawait begin();\nexport {};`,
      "b.ts": `await (await import("hairspring")).createContext();\nexport {};`,
      "c.cts": `const all = require("hairspring");\nall.createContextSync();\nrequire("node:vm").createContext({});`,
      "d.ts": `import { withContext } from "hairspring/tests";\nwithContext();`,
    },
    { typeErrors: true },
  );
  assert.equal(
    errors.map(({ name, location }) => `${name} ${location.file.split("/").at(-1)}:${location.line}`),
    ["invalid-call a.ts:2", "invalid-call b.ts:1", "invalid-call c.cts:2", "unresolved-import d.ts:1"],
  );
});

test.run();
