import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLI, eventually, NATIVE, projectFor, tsconfig, withWatcher } from "../support/builders.js";
import { stdoutOf, type Run } from "../support/process.js";
import { root } from "../support/scratch.js";
import { CLOCK, SHOP, TYPE_ERROR, UNWIRED } from "./suites/shop.js";

function assertRefused({ status, stdout, stderr }: Run, message: RegExp) {
  assert.match(stderr, message);
  assert.match(stderr, /^hairspring: [^\n]*\n$/);
  assert.equal([status, stdout], [2, ""]);
}

test("--help and --version", async () => {
  const { hairspring } = projectFor(NATIVE, {});
  const { version } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
  assert.is(stdoutOf(await hairspring("--version")), `${version}\n`);
  assert.match(stdoutOf(await hairspring("--help")), /build [^]*check [^]*run <file>[^]*show <file>[^]*init /);
  assert.match(stdoutOf(await hairspring("build", "-h")), "-p, --project <path>");
});

test("a wrong command line gets one line and status 2", async () => {
  const { hairspring } = projectFor(NATIVE, { ...SHOP, "outside.ts": "" });
  const refusals: [string[], RegExp][] = [
    [["biuld"], /Unknown command "biuld"/],
    [["build", "--wacth"], /Unknown option --wacth/],
    [["build", "-p"], /-p needs a value/],
    [["build", "-p", "nowhere"], /no tsconfig at .*nowhere/],
    [["show"], /Missing <file>/],
    [["run", "gone.ts"], /no file gone\.ts/],
    [["show", "outside.ts"], /outside\.ts is not part of the project .*"include"/],
  ];
  await Promise.all(refusals.map(async ([args, message]) => assertRefused(await hairspring(...args), message)));
});

test("a broken tsconfig gets one line that names the cause", async () => {
  const faults: [string, RegExp][] = [
    ['{ "compilerOptions": { "strict": true ', /tsconfig\.json:1:\d+ .*'}' expected/],
    [tsconfig({ stirct: true }), /Unknown compiler option 'stirct'/],
    [tsconfig({}, { extends: "./gone.json" }), /gone\.json/],
    [tsconfig({}, { include: ["nothing"] }), /No inputs were found/],
    [tsconfig({}, { references: [{ path: "." }] }), /references form a cycle/],
  ];
  await Promise.all(
    faults.map(async ([text, message]) => {
      assertRefused(await projectFor(NATIVE, { ...SHOP, "tsconfig.json": text }).build(), message);
    }),
  );
});

test("an unsupported TypeScript gets a message that says what to install", async () => {
  for (const version of ["7.0.2", "5.4.5"]) {
    const project = projectFor(NATIVE, SHOP);
    fs.unlinkSync(path.join(project.folder, "node_modules/typescript"));
    project.write({ "node_modules/typescript/package.json": JSON.stringify({ name: "typescript", version }) });
    assertRefused(await project.build(), new RegExp(`TypeScript ${version} .*npm install -D typescript@latest`));
  }
});

test("check shows code frames, in colour only when asked, and writes nothing", async () => {
  const project = projectFor(NATIVE, { ...UNWIRED, ...TYPE_ERROR });
  const { status, stdout } = await project.run([CLI, "check"], { env: { NO_COLOR: "" } });
  assert.is(status, 1);
  assert.match(stdout, '\n1 export const count: number = "one";\n               ~~~~~\n');
  assert.match(stdout, /Found 2 errors\.\n$/);
  assert.not.match(stdout, "\x1b");
  assert.not(project.has("dist"));
  const coloured = await project.run([CLI, "check"], { env: { NO_COLOR: "", FORCE_COLOR: "1" } });
  assert.match(coloured.stdout, "\x1b[31merror");
});

test("--json prints one object", async () => {
  const { stdout } = await projectFor(NATIVE, { ...UNWIRED, ...TYPE_ERROR }).hairspring("check", "--json");
  const { errors, warnings, diagnostics } = JSON.parse(stdout);
  assert.equal([errors, warnings], [2, 0]);
  assert.equal(
    diagnostics.map((each: any) => [each.source, each.name ?? each.code, each.file, each.line]),
    [
      ["typescript", 2322, "src/wrong.ts", 1],
      ["hairspring", "missing-bean", "src/main.ts", 5],
    ],
  );
});

test("show prints the rewritten file, and leaves alone one that uses nothing of ours", async () => {
  const { hairspring } = projectFor(NATIVE, { ...SHOP, "src/plain.ts": "export const  a = 1\n" });
  const shown = stdoutOf(await hairspring("show", "src/main.ts"));
  assert.match(shown, /new Shop\(/);
  assert.not.match(shown, "@Service");
  const plain = await hairspring("show", "src/plain.ts");
  assert.equal([plain.stdout, plain.stderr], ["export const  a = 1\n", "hairspring: src/plain.ts is not rewritten.\n"]);
});

test("run passes on arguments and the exit code", async () => {
  const main = `${SHOP["src/main.ts"]}declare const process: any;
    console.log(process.argv.slice(2).join()); process.exitCode = 7;`;
  const project = projectFor(NATIVE, { ...SHOP, "src/main.ts": main });
  const { status, stdout, stderr } = await project.hairspring("run", "src/main.ts", "--help", "a b");
  assert.equal([status, stdout, stderr], [7, "42\n--help,a b\n", ""]);
});

test("an incremental build leaves unchanged outputs alone, and restores a deleted one", async () => {
  const project = projectFor(NATIVE, { ...SHOP, "tsconfig.json": tsconfig({ incremental: true }) });
  const written = () => fs.statSync(path.join(project.folder, "dist/main.js")).mtimeMs;
  stdoutOf(await project.build());
  const first = written();
  project.write({ "src/clock.ts": CLOCK.replace("42", "43") });
  assert.is(await project.output(), "43\n");
  project.remove("dist/clock.js");
  assert.is(await project.output(), "43\n");
  assert.is(written(), first);
});

test("a watcher outlives a broken tsconfig, and does not loop on outputs beside their sources", async () => {
  const config = tsconfig({ outDir: undefined, declaration: true });
  const project = projectFor(NATIVE, { ...SHOP, "tsconfig.json": config });
  await withWatcher(project.folder, NATIVE.build, async (reports) => {
    const reported = (count: number, text: string) => eventually(() => assert.match(reports()[count - 1], text));
    await reported(1, "Found 0 errors");
    project.write({ "tsconfig.json": "{ broken" });
    await reported(2, "Found 1 error");
    project.write({ "src/clock.ts": CLOCK.replace("42", "43"), "tsconfig.json": config });
    await reported(3, "Found 0 errors");
    assert.is(stdoutOf(await project.run(["src/main.js"])), "43\n");
    assert.ok(reports().length <= 4);
  });
});

test.run();
