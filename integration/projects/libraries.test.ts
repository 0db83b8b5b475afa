// The library of every kind of bean, built by each bundler, installed with nothing but its output, and used.
import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CONSUMER, CONSUMER_OUTPUT, LIBRARY } from "../../test/libraries/support.js";
import { stdoutOf } from "../../test/support/process.js";
import { COMPILERS, inside, installed, NEW_NODE, project, tsconfig } from "./support.js";

/** A second entry, whose names a bundler must tell from the first's. */
const TWINS = {
  "extra.ts": `export { Stamp as RedStamp, type Rates as RedRates } from "./red.js";
    export { Stamp as BlueStamp } from "./blue.js";`,
  "red.ts": `import { PostConstruct } from "hairspring";
    export interface Rates { red: true }
    export class Stamp { @PostConstruct ink(): void { console.log("red"); } }`,
  "blue.ts": `import { PostConstruct } from "hairspring";
    export class Stamp { @PostConstruct press(): void { console.log("blue"); } }`,
};
const USES_TWINS = `import { BlueStamp, RedStamp } from "@acme/billing/stamps";
  await createContext([RedStamp, BlueStamp]);`;

function library(exports: object, more: object, compiler: keyof typeof COMPILERS) {
  const described = { name: "@acme/billing", type: "module", exports, peerDependencies: { hairspring: "*" } };
  const files = { "package.json": described, "tsconfig.json": tsconfig({ rootDir: "src" }) };
  return project({ ...files, ...inside("src", { ...LIBRARY, ...TWINS }), ...more }, compiler);
}

async function assertUsable({ folder }: ReturnType<typeof project>) {
  const consumer = project({
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig({ module: "nodenext", noEmit: false, rootDir: "src", outDir: "dist" }),
    ...inside("src", { ...CONSUMER, "main.ts": `${CONSUMER["main.ts"]}\n${USES_TWINS}` }),
  });
  for (const name of ["package.json", "dist"]) {
    fs.cpSync(path.join(folder, name), path.join(consumer.folder, "node_modules/@acme/billing", name), {
      recursive: true,
    });
  }
  assert.is(stdoutOf(await consumer.hairspring("build")), "");
  assert.is(stdoutOf(await consumer.node(["dist/main.js"])), `${CONSUMER_OUTPUT}red\nblue\n`);
}

const it = (name: string, body: () => Promise<void>) =>
  NEW_NODE ? test(name, body) : test(name, () => console.log(`SKIPPED without Node 24: ${name}`));
const ENTRY = '{ index: "src/index.ts", stamps: "src/extra.ts" }';
const dual = (esm: string) => ({
  ".": { import: `./dist/index.${esm}`, require: "./dist/index.cjs" },
  "./stamps": { import: `./dist/stamps.${esm}`, require: "./dist/stamps.cjs" },
});

it("tsdown, in two formats, after init", async () => {
  const config = `export default { entry: ${ENTRY}, format: ["esm", "cjs"], dts: true };\n`;
  const built = library(dual("mjs"), { "tsdown.config.mjs": config }, "5.9");
  assert.match(stdoutOf(await built.hairspring("init")), "Updated tsdown.config.mjs.");
  stdoutOf(await built.node([installed(".bin/tsdown")]));
  assert.not.match(built.read("dist/index.d.mts"), "__hairspring");
  await assertUsable(built);
});

it("tsup, in two formats, after init", async () => {
  const config = `export default { entry: ${ENTRY}, format: ["esm", "cjs"], dts: true, clean: true };\n`;
  const built = library(dual("js"), { "tsup.config.mjs": config }, "5.9");
  assert.match(stdoutOf(await built.hairspring("init")), "Updated tsup.config.mjs.");
  stdoutOf(await built.node([installed(".bin/tsup")]));
  await assertUsable(built);
});

test("Vite's library mode, with tsc's declarations in a folder of their own", async () => {
  const exports = {
    ".": { types: "./dist/types/index.d.ts", default: "./dist/es/index.js" },
    "./stamps": { types: "./dist/types/extra.d.ts", default: "./dist/es/stamps.js" },
  };
  const config = `import hairspring from "hairspring/vite";
    export default { plugins: [hairspring()],
      build: { outDir: "dist/es", lib: { entry: ${ENTRY}, formats: ["es"] }, rollupOptions: { external: [/^hairspring/] } } };`;
  const built = library(exports, { "vite.config.mjs": config }, "7");
  const vite = ["../../node_modules/vite/bin/vite.js", "build"];
  stdoutOf(await built.node(vite));
  const declare = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", "dist/types"];
  stdoutOf(await built.node([path.join(COMPILERS["7"], "bin/tsc"), ...declare]));
  await assertUsable(built);

  built.write({ "package.json": { name: "@acme/billing", type: "module", exports: "./elsewhere.js" } });
  assert.match((await built.node(vite)).stderr, /No hairspring.manifest.json is written.*dist\/es\/index\.js/);
});

test.run();
