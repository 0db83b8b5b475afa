// `withContext` and `sharedContext` under the real test runners.
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLOCK } from "../../test/hosts/suites/shop.js";
import { CLASSIC, eventually, link, NATIVE, projectFor, tsconfig, withWatcher } from "../../test/support/builders.js";
import { runNode } from "../../test/support/process.js";
import { root, type Files } from "../../test/support/scratch.js";
import { installed } from "./projects.js";

const APPLICATION = {
  "tsconfig.json": tsconfig({ types: ["node"], rootDir: "." }, { include: ["src", "test"] }),
  "src/console.d.ts": "",
  "src/clock.ts": CLOCK,
  "src/config.ts": `import { Bean, ComponentScan, Configuration, Service } from "hairspring";
import { DataSourceTransactionManager, SqlTemplate, type DataSource } from "hairspring/sql";
import { sqlite } from "hairspring/sql/sqlite";
import { Transactional } from "hairspring/tx";
import Database from "libsql";
import type { Clock } from "./clock.js";
@Service export class Shop {
  constructor(readonly sql: SqlTemplate, readonly clocks: Clock[]) {}
  @Transactional async sell() {
    await this.sql.update("insert into sales values (?)", [this.clocks.at(-1)!.now()]);
    return (await this.sql.query("select at from sales", [], (row) => row.at)).join();
  }
}
@Configuration @ComponentScan export class Config {
  @Bean dataSource() { return sqlite(() => new Database(":memory:")); }
  @Bean manager(source: DataSource) { return new DataSourceTransactionManager(source); }
  @Bean async sql(source: DataSource) {
    const sql = new SqlTemplate(source);
    await sql.execute("create table sales (at integer)");
    return sql;
  }
}`,
};

const testsWith = (header: string) => `${header}
import assert from "node:assert";
import { sharedContext, withContext } from "hairspring/test";
import { Config, Shop } from "../src/config.js";
const app = sharedContext(Config, { rollback: true });
after(app.close);
let first: Shop;
test("replaces a bean", () =>
  withContext(Config, { beans: { fixedClock: { now: () => 7 } } }, async (shop: Shop) => assert.ok(await shop.sell())));
test("rolls back", () =>
  withContext(app, async (shop: Shop) => assert.strictEqual(await (first = shop).sell(), "42", "sold at another time")));
test("shares", () =>
  withContext(app, async (shop: Shop) => assert.deepStrictEqual([shop === first, (await shop.sell()).length], [true, 2])));
`;

const REGISTER = ["--import", "hairspring/register"];
const JEST = [installed("jest/bin/jest.js"), "--cacheDirectory=.cache"];
const JEST_TESTS = testsWith('import { afterAll as after, test } from "@jest/globals";');
const VITEST = [installed("vitest/vitest.mjs")];
const VITEST_FILES = {
  "vitest.config.ts": 'import hairspring from "hairspring/vite";\nexport default { plugins: [hairspring()] };',
  "test/shop.test.ts": testsWith('import { afterAll as after, test } from "vitest";'),
};

const RUNNERS: Record<string, { args: string[]; files: Files; passed: RegExp }> = {
  uvu: {
    args: [...REGISTER, path.join(root, "node_modules/uvu/bin.js"), "test"],
    files: { "test/shop.test.ts": `${testsWith('import { test } from "uvu";\nconst { after } = test;')}test.run();` },
    passed: /Passed: +3/,
  },
  "node:test": {
    args: [...REGISTER, "--test", "test/shop.test.ts"],
    files: { "test/shop.test.ts": testsWith('import { after, test } from "node:test";') },
    passed: /pass 3/,
  },
  Vitest: { args: [...VITEST, "run", "--experimental.fsModuleCache"], files: VITEST_FILES, passed: /3 passed/ },
  "Jest on CommonJS": {
    args: JEST,
    files: { "package.json": '{ "name": "app", "jest": { "preset": "hairspring" } }', "test/shop.test.ts": JEST_TESTS },
    passed: /3 passed/,
  },
  "Jest on ES modules": {
    args: ["--experimental-vm-modules", ...JEST],
    files: {
      "package.json": '{ "type": "module", "jest": { "preset": "hairspring", "extensionsToTreatAsEsm": [".ts"] } }',
      "test/shop.test.ts": JEST_TESTS,
    },
    passed: /3 passed/,
  },
};

const LATER_CLOCK = {
  "src/later.ts": CLOCK.replace(/export interface.*/, 'import type { Clock } from "./clock.js";')
    .replace("FixedClock", "LaterClock")
    .replace("42", "43"),
};

function projectWith(files: Files, compiler = NATIVE) {
  const project = projectFor(compiler, { ...APPLICATION, ...files });
  for (const name of ["vitest", "jest", "@jest"]) link(project.folder, `node_modules/${name}`, installed(name));
  return project;
}

async function report(folder: string, args: string[]) {
  const { status, stdout, stderr } = await runNode(folder, args);
  return { status, text: stdout + stderr };
}

for (const [name, { args, files, passed }] of Object.entries(RUNNERS)) {
  test(`${name}: passes, sees a new bean despite its cache, and reports a missing one`, async () => {
    const project = projectWith(files, name.includes("CommonJS") ? CLASSIC : NATIVE);
    const good = await report(project.folder, args);
    assert.ok(good.status === 0 && passed.test(good.text), good.text);

    project.write(LATER_CLOCK);
    const changed = await report(project.folder, args);
    assert.ok(changed.status === 1 && changed.text.includes("sold at another time"), changed.text);

    project.write({ "test/shop.test.ts": String(files["test/shop.test.ts"]).replace("shop: Shop", "$&, date: Date") });
    const wrong = await report(project.folder, args);
    assert.ok(wrong.status === 1 && wrong.text.includes("[missing-bean] No bean of type Date"), wrong.text);
    assert.not.match(wrong.text, /\bat .*dist\/transformer/, wrong.text);
  });
}

const MOCKED = {
  "src/clock.ts": `import { time } from "./time.js";\n${CLOCK.replace("42", "time()")}`,
  "src/time.ts": "export const time = () => 1;",
};

for (const [name, module, api] of [
  ["Vitest", "vitest", "vi"],
  ["Jest on CommonJS", "@jest/globals", "jest"],
]) {
  test(`${name}: a mocked module reaches the beans`, async () => {
    const { args, files, passed } = RUNNERS[name];
    const mock = `import { ${api} } from "${module}";\n${api}.mock("../src/time.js", () => ({ time: ${api}.fn(() => 42) }));`;
    const project = projectWith({ ...files, ...MOCKED, "test/shop.test.ts": files["test/shop.test.ts"] + mock });
    const { status, text } = await report(project.folder, args);
    assert.ok(status === 0 && passed.test(text), text);
  });
}

test("Jest takes the tsconfig that its transform is given", async () => {
  const transform = { "\\.([cm]?ts|tsx)$": ["hairspring/jest", { tsconfig: "tsconfig.test.json" }] };
  const project = projectWith({
    "package.json": JSON.stringify({ jest: { preset: "hairspring", transform } }),
    "tsconfig.json": tsconfig(),
    "tsconfig.test.json": APPLICATION["tsconfig.json"],
    "test/shop.test.ts": JEST_TESTS,
  });
  assert.match((await report(project.folder, JEST)).text, "3 passed");
});

test("Vitest's watch mode reruns a test when a bean is added, and when it is deleted", async () => {
  const project = projectWith(VITEST_FILES);
  await withWatcher(project.folder, VITEST, async (_reports, printed) => {
    const runs = () => printed().match(/^ +Tests .*/gm) ?? [];
    await eventually(() => assert.match(runs().at(-1)!, "3 passed"));
    project.write(LATER_CLOCK);
    await eventually(() => assert.match(runs().at(-1)!, "1 failed"));
    project.remove("src/later.ts");
    await eventually(() => assert.match(runs().at(-1)!, "3 passed"));
  });
});

test.run();
