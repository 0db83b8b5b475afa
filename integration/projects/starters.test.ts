// The first five minutes: a template, `hairspring init`, and the README's example.
import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { stdoutOf } from "../../test/support/process.js";
import { root } from "../../test/support/scratch.js";
import { COMPILERS, installed, project, tsconfig } from "./support.js";

const [, EXAMPLE] = /```ts\n(\/\/ src\/main\.ts\n[^]*?)```/.exec(fs.readFileSync(path.join(root, "README.md"), "utf8"));
const VITE = "../../node_modules/vite/bin/vite.js";

async function viteTemplate(template: string) {
  const made = project({});
  stdoutOf(await made.node([installed("create-vite/index.js"), ".", "--template", template, "--no-interactive"]));
  return made;
}

/** These generators go on to install and to ask questions, so their templates are copied as they would copy them. */
function copied(template: string) {
  const made = project({}, "5.9");
  fs.cpSync(installed(template), made.folder, { recursive: true });
  return made;
}

for (const compiler of ["5.9", "7"] as const) {
  test(`tsc --init on ${compiler}, beside what npm init writes`, async () => {
    const made = project({ "package.json": { name: "new", main: "index.js", type: "commonjs" } }, compiler);
    stdoutOf(await made.node([path.join(COMPILERS[compiler], "bin/tsc"), "--init"]));
    assert.match(stdoutOf(await made.hairspring("init")), "Build with: npm run build");
    made.write({ "src/main.ts": EXAMPLE });
    assert.is(stdoutOf(await made.hairspring("build")), "");
    assert.is(stdoutOf(await made.node(["dist/main.js"])), "3\n");
  });
}

test("create-vite, vanilla: a configuration is made, and the example builds", async () => {
  const made = await viteTemplate("vanilla-ts");
  assert.match(stdoutOf(await made.hairspring("init")), "Created vite.config.mjs.");
  assert.is(JSON.parse(made.read("package.json")).scripts.build, "hairspring build && vite build");
  made.write({ "src/main.ts": EXAMPLE });
  assert.is(stdoutOf(await made.hairspring("build")), "");
  stdoutOf(await made.node([VITE, "build", "--ssr", "src/main.ts"]));
  assert.is(stdoutOf(await made.node(["dist/main.js"])), "3\n");
});

test("create-vite, React: its TypeScript 7.0 is named, and the commands follow its references", async () => {
  const made = await viteTemplate("react-ts");
  made.write({
    "node_modules/typescript/package.json": { name: "typescript", version: "7.0.2" },
    "src/main.ts": EXAMPLE,
  });
  const { status, stdout } = await made.hairspring("init");
  assert.is(status, 2);
  assert.match(stdout, "npm install -D typescript@latest");
  assert.match(
    made.read("vite.config.ts"),
    /^import hairspring from "hairspring\/vite";\n[^]*plugins: \[hairspring\(\), react\(\)\]/,
  );

  fs.rmSync(path.join(made.folder, "node_modules"), { recursive: true });
  assert.not.match(stdoutOf(await made.hairspring("init")), /Updated|Created/);
  assert.match(stdoutOf(await made.hairspring("show", "src/main.ts")), "new Store(shelf)");
  assert.match(stdoutOf(await made.hairspring("graph")), "Shelf");
  assert.match(stdoutOf(await made.hairspring("why", "Store")), "src/main.ts");
  // React is not installed, so the template's own files have errors.
  const { diagnostics } = JSON.parse((await made.hairspring("check", "--json")).stdout);
  assert.equal(
    diagnostics.filter(({ file }) => file === "src/main.ts"),
    [],
  );
  made.write({ "src/main.ts": EXAMPLE.replace(" implements Books", "") });
  assert.match((await made.hairspring("check")).stdout, "src/main.ts:16:15 - error [missing-bean]");
});

test("create-next-app: the configuration is wrapped, and the example checks under its tsconfig", async () => {
  const made = copied("create-next-app/dist/templates/app/ts");
  made.write({ "package.json": { scripts: { build: "next build" } }, "lib/main.ts": EXAMPLE });
  const before = made.read("tsconfig.json");
  assert.match(stdoutOf(await made.hairspring("init")), "Updated next.config.ts.");
  assert.match(
    made.read("next.config.ts"),
    /^import hairspring from "hairspring\/next";\n[^]*export default hairspring\(nextConfig\);/,
  );
  assert.is(made.read("tsconfig.json"), before);
  const { diagnostics } = JSON.parse((await made.hairspring("check", "--json")).stdout);
  assert.equal(
    diagnostics.filter(({ file, source }) => file === "lib/main.ts" || source === "hairspring"),
    [],
  );
});

test("the Workers template: Wrangler is given what --outDir writes", async () => {
  const made = copied("create-cloudflare/templates/hello-world/ts");
  made.write({
    "src/index.ts": EXAMPLE,
    "worker-configuration.d.ts": "declare const console: { log(value: unknown): void };",
  });
  made.write({
    "package.json": { type: "module" },
    "tsconfig.json": made.read("tsconfig.json").replace('"strict"', '"types": [], "strict"'),
  });
  stdoutOf(await made.hairspring("init"));
  assert.match(made.read("vitest.config.mts"), /plugins: \[\s+hairspring\(\),/);
  const [, main] = /"main": "(.*)"/.exec(made.read("wrangler.jsonc"));
  const [, command] = /"command": "npx hairspring (.*)"/.exec(made.read("wrangler.jsonc"));
  assert.is(main, ".hairspring/index.js");
  assert.is(stdoutOf(await made.hairspring(...command.split(" "))), "");
  assert.is(stdoutOf(await made.node([main])), "3\n");
});

const SHELF = {
  "package.json": { private: true },
  "src/shelf.ts": `import { Service } from "hairspring";\n@Service export class Shelf { count = 3; }`,
  "src/main.ts": `import { createContextSync } from "hairspring";
    import { validate, NotBlank } from "hairspring/validation";
    import { Shelf } from "./shelf";
    class Order { @NotBlank item = ""; }
    export const app = createContextSync();
    console.log(app.get(Shelf).count, validate(Order, new Order()).length);`,
};
const EMITS = { noEmit: false, lib: undefined, outDir: "dist" };
const NEST = {
  target: "es2021",
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  declaration: true,
  baseUrl: "./",
};
const STARTERS = {
  '"commonjs", with the options of Nest': { module: "commonjs", ...NEST },
  '"node16", with those of Express': { module: "node16", target: "es2016", esModuleInterop: true },
};

for (const [name, options] of Object.entries(STARTERS)) {
  test(`CommonJS on TypeScript 5.9: ${name}`, async () => {
    const config = tsconfig({ ...EMITS, ...options }, { extends: "hairspring/ts-patch.config.json" });
    const made = project({ ...SHELF, "tsconfig.json": config }, "5.9");
    for (const build of [() => made.hairspring("build"), () => made.node([installed("ts-patch/bin/tspc.js")])]) {
      fs.rmSync(path.join(made.folder, "dist"), { recursive: true, force: true });
      assert.is(stdoutOf(await build()), "");
      assert.is(stdoutOf(await made.node(["dist/main.js"])), "3 1\n");
    }
  });
}

test("webpack with transpileOnly wires CommonJS, and fails where it cannot", async () => {
  const build = `const hairspring = require("hairspring/webpack").default;
    require("webpack")({ mode: "none", target: "node", entry: "./src/main.ts", resolve: { extensions: [".ts", ".js"] }, plugins: [hairspring()],
      module: { rules: [{ test: /\\.ts$/, loader: "ts-loader", options: { transpileOnly: true } }] } },
      (error, stats) => console.log(error ?? stats.toString("errors-only")));`;
  const made = project(
    { ...SHELF, "build.cjs": build, "tsconfig.json": tsconfig({ ...EMITS, module: "commonjs" }) },
    "5.9",
  );
  assert.is(stdoutOf(await made.node(["build.cjs"])).trim(), "");
  assert.is(stdoutOf(await made.node(["dist/main.js"])), "3 1\n");
  made.write({ "tsconfig.json": tsconfig({ ...EMITS, module: "commonjs", moduleResolution: "classic" }) });
  assert.match(stdoutOf(await made.node(["build.cjs"])), "[unresolved-import]");
});

test("a context that JavaScript starts is compiled or refused", async () => {
  const main = `import { createContextSync } from "hairspring";
    import { Shelf } from "./shelf.js";
    console.log(createContextSync().get(Shelf).count);`;
  const made = project({
    "src/shelf.ts": SHELF["src/shelf.ts"],
    "src/main.js": main,
    "tsconfig.json": tsconfig({ types: [] }),
  });
  for (const tool of ["esbuild", "vite"] as const)
    assert.match((await made.bundle(tool, "src/main.js")).stderr, '"allowJs"');
  made.write({ "tsconfig.json": tsconfig({ types: [], allowJs: true }) });
  for (const tool of ["esbuild", "vite"] as const) assert.is(await made.bundled(tool, "src/main.js"), "3\n");
});

test.run();
