import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLASSIC, NATIVE, projectFor } from "../support/builders.js";
import { stdoutOf } from "../support/process.js";
import { SHOP } from "./suites/shop.js";

const COMMENTED = `{
\t// Why it is strict.
\t"compilerOptions": { "strict": true, /* keep */ "module": "nodenext", },
}
`;

test("init keeps comments and layout, picks tspc on TypeScript 6, and is idempotent", async () => {
  const manifest = '{\n  "scripts": { "build": "rm -rf dist && tsc -p ." }\n}\n';
  const project = projectFor(CLASSIC, { "tsconfig.json": COMMENTED, "package.json": manifest });
  assert.match(stdoutOf(await project.hairspring("init")), "Updated tsconfig.json.");
  assert.is(JSON.parse(project.read("package.json")).scripts.build, "rm -rf dist && tspc -p .");
  const edited = project.read("tsconfig.json");
  assert.match(edited, '\t"extends": "hairspring/ts-patch.config.json",\n');
  assert.match(edited, /\/\/ Why it is strict\.\n\t"compilerOptions"[^]*\/\* keep \*\//);
  assert.not.match(stdoutOf(await project.hairspring("init")), "Updated");
  assert.is(project.read("tsconfig.json"), edited);
});

test("init makes a tsconfig that builds, and picks hairspring build on TypeScript 7", async () => {
  const project = projectFor(NATIVE, SHOP);
  project.remove("tsconfig.json");
  project.remove("src/console.d.ts");
  assert.match(stdoutOf(await project.hairspring("init")), "Created tsconfig.json.");
  assert.is(JSON.parse(project.read("package.json")).scripts.build, "hairspring build");
  assert.is(await project.output(), "42\n");
});

test("a tsconfig that init makes knows Node's globals where the project has their types", async () => {
  const project = projectFor(NATIVE, {
    "package.json": '{ "type": "module", "devDependencies": { "@types/node": "*" } }',
    "src/main.ts": "console.log(typeof process.pid);",
  });
  project.remove("tsconfig.json");
  project.remove("src/console.d.ts");
  stdoutOf(await project.hairspring("init"));
  assert.is(await project.output(), "number\n");
});

test("init keeps a base config, and the plugins that it gives", async () => {
  const edit = async (base: object) => {
    const files = { "base.json": JSON.stringify(base), "tsconfig.json": '{ "extends": "./base.json" }' };
    const project = projectFor(NATIVE, files);
    stdoutOf(await project.hairspring("init"));
    return JSON.parse(project.read("tsconfig.json"));
  };
  assert.equal(await edit({}), { extends: ["./base.json", "hairspring/ts-patch.config.json"] });
  assert.equal((await edit({ compilerOptions: { plugins: [{ name: "other" }] } })).compilerOptions.plugins, [
    { name: "other" },
    { transform: "hairspring/ts-patch", transformProgram: true },
  ]);
});

test("init changes nothing when a file cannot be edited", async () => {
  const project = projectFor(NATIVE, { "tsconfig.json": COMMENTED, "package.json": "{ nope" });
  const { status, stderr } = await project.hairspring("init");
  assert.is(status, 2);
  assert.match(stderr, /^hairspring: Cannot edit .*package\.json:1:3: it is not valid JSON/);
  assert.is(project.read("tsconfig.json"), COMMENTED);
});

test("init prints the change to a configuration that it cannot be sure of, and leaves it alone", async () => {
  const files = {
    "vite.config.ts": "export default { ...shared, server: { plugins: [] } };\n",
    "webpack.config.cjs": "module.exports = {};\n",
    "wrangler.toml": 'main = "src/main.ts"\n',
  };
  const project = projectFor(NATIVE, { ...SHOP, ...files });
  const said = stdoutOf(await project.hairspring("init"));
  assert.match(said, 'In vite.config.ts, add:\n  import hairspring from "hairspring/vite";');
  assert.match(said, 'const hairspring = require("hairspring/webpack").default;');
  assert.match(said, 'In wrangler.toml, set:\n  main = ".hairspring/main.js"\n  [build]');
  for (const [name, text] of Object.entries(files)) assert.is(project.read(name), text);
});

test.run();
