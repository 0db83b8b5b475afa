// One build on each bundler, of good projects and of bad ones.
import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLOCK, MAIN, SHOP, UNWIRED, WARNING } from "../../test/hosts/suites/shop.js";
import { CONSOLE, link, outputsIn, projectFor, tsconfig } from "../../test/support/builders.js";
import { stdoutOf } from "../../test/support/process.js";
import { root, scratchFolder, type Files } from "../../test/support/scratch.js";
import * as bundlers from "./bundlers.js";
import { installed, MIXED, MIXED_OUTPUT, THROWER, THROWN_AT } from "./projects.js";

function assertOneMessage(text: string, expected: string) {
  assert.is(text.split(expected).length - 1, 1, `Not once "${expected}" in:\n${text}`);
  assert.not.match(text, /\bat .*dist\/transformer/, text);
}

for (const bundler of Object.values(bundlers)) {
  const it = (name: string, body: () => Promise<void>) => test(`${bundler.name}: ${name}`, body);
  function enter(files: Files, folder?: string) {
    const project = projectFor(bundler.compiler, files, folder);
    link(project.folder, "node_modules/tslib", installed("tslib"));
    process.chdir(project.folder);
    return project;
  }
  async function output(project: ReturnType<typeof enter>, options?: object) {
    assert.equal(await bundler.build("dist", options), { errors: "", warnings: "" });
    return stdoutOf(await project.run(["dist/main.js"]));
  }

  it("bundles every kind of source, in a folder with spaces", async () => {
    const project = enter(MIXED, path.join(scratchFolder(), "with spaces é"));
    assert.is(await output(project), MIXED_OUTPUT);
    assert.not.match(outputsIn(project.folder)["main.js"], project.folder);
  });

  it("takes bundler resolution and legacy decorators, from the tsconfig that it is given", async () => {
    const options = { module: "esnext", moduleResolution: "bundler", experimentalDecorators: true };
    const project = enter({
      ...SHOP,
      "src/main.ts": MAIN.replace("./clock.js", "./clock"),
      "src/rival.ts": CLOCK.replace(/export interface.*/, 'import type { Clock } from "./clock";'),
      "tsconfig.json": tsconfig(options),
      "config/app.json": JSON.stringify({ extends: "../tsconfig.json", exclude: ["../src/rival.ts"] }),
    });
    assert.is(await output(project, { tsconfig: "config/app.json" }), "42\n");
  });

  it("finds the project among a tsconfig's references, and a second build sees a new bean", async () => {
    const project = enter({
      ...SHOP,
      "tsconfig.json": tsconfig({}, { include: undefined, files: [], references: [{ path: "./tsconfig.app.json" }] }),
      "tsconfig.app.json": tsconfig({ composite: true }),
    });
    assert.is(await output(project), "42\n");
    const rival = CLOCK.replace(/export interface.*/, 'import type { Clock } from "./clock.js";');
    project.write({ "src/rival.ts": rival.replace("@Service", '@Service("clock")').replace("42", "43") });
    assert.is(await output(project), "43\n");
  });

  it("source maps lead to the user's line", async () => {
    const project = enter({ "src/main.ts": THROWER, "tsconfig.json": tsconfig({ sourceMap: true }) });
    assert.is((await bundler.build("dist")).errors, "");
    assert.match((await project.run(["--enable-source-maps", "dist/main.js"])).stderr, THROWN_AT);
  });

  it("an error fails the build once, with its position", async () => {
    enter(UNWIRED);
    const { errors } = await bundler.build("dist");
    assertOneMessage(errors, "[missing-bean]");
    assert.match(errors, "src/main.ts:5:24");
  });

  it("a warning is shown once and fails nothing, nor does an error in a test", async () => {
    const broken = 'import { withContext } from "hairspring/test";\nvoid withContext([], (date: Date) => date);';
    enter({ ...SHOP, ...WARNING, "src/a.test.ts": broken });
    const { errors, warnings } = await bundler.build("dist");
    assert.is(errors, "");
    assertOneMessage(warnings, "[unopened-scope]");
  });

  it("a syntax error is reported in the user's file", async () => {
    enter({ ...SHOP, "src/clock.ts": CLOCK.replace("return 42", "return (42") });
    const { errors } = await bundler.build("dist");
    assert.match(errors, "clock.ts");
    assert.not.match(errors, /\bat .*dist\/transformer/);
  });

  it("a missing or broken tsconfig gets one message", async () => {
    enter({ ...SHOP, "broken.json": '{ "compilerOptions": { "target": "es1" } }' });
    assertOneMessage((await bundler.build("dist", { tsconfig: "absent.json" })).errors, "There is no tsconfig at");
    assertOneMessage((await bundler.build("dist", { tsconfig: "broken.json" })).errors, "Cannot use");
  });

  it("a file outside the project gets one message", async () => {
    enter({ ...SHOP, "tsconfig.json": tsconfig({}, { exclude: ["src/main.ts"] }) });
    assertOneMessage(
      (await bundler.build("dist")).errors,
      "src/main.ts uses Hairspring but is not part of the project",
    );
  });

  it("two copies of the package get one message", async () => {
    enter({ ...SHOP, "src/other/bean.ts": CLOCK });
    const copy = "src/other/node_modules/hairspring";
    for (const part of ["package.json", "dist/runtime"])
      fs.cpSync(`${root}/${part}`, `${copy}/${part}`, { recursive: true });
    fs.writeFileSync(
      `${copy}/package.json`,
      fs.readFileSync(`${copy}/package.json`, "utf8").replace(/"version": "/, "$&9"),
    );
    assertOneMessage((await bundler.build("dist")).errors, "[two-copies]");
  });

  if (bundler.compiler.typescript.endsWith("native")) {
    it("compiles the sources of a symlinked workspace package", async () => {
      const project = enter({
        "lib/package.json": JSON.stringify({ name: "lib", type: "module", exports: "./src/index.ts" }),
        "lib/tsconfig.json": tsconfig(),
        "lib/src/console.d.ts": CONSOLE,
        "lib/src/index.ts": CLOCK,
        "tsconfig.json": tsconfig({ rootDir: "." }),
        "src/main.ts": MAIN.replace(
          'type { Clock } from "./clock.js"',
          '{ FixedClock, type Clock } from "lib"',
        ).replace("createContextSync()", "createContextSync([Shop, FixedClock])"),
      });
      link(project.folder, "node_modules/lib", path.join(project.folder, "lib"));
      assert.is(await output(project), "42\n");
      assert.not.match(project.read("dist/main.js"), /Service\b/);
    });
  }
}

test("an unknown option is refused", async () => {
  for (const host of ["esbuild", "rollup", "vite", "webpack"]) {
    const { default: plugin } = await import(`hairspring/${host}`);
    assert.throws(() => plugin({ project: "." }), /has no option "project"/);
    assert.throws(() => plugin({ tsconfig: {} }), /is the path of a tsconfig/);
    assert.throws(() => plugin("tsconfig.json"), /takes an object/);
  }
});

test.run();
