// `node --import hairspring/register`, on each supported Node.
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLOCK, MAIN, SHOP, UNWIRED, WARNING } from "../../test/hosts/suites/shop.js";
import { CLASSIC, NATIVE, projectFor, tsconfig } from "../../test/support/builders.js";
import { NODES } from "../../test/support/nodes.js";
import { runCommand, stdoutOf, type Run } from "../../test/support/process.js";
import { scratchFolder, type Files } from "../../test/support/scratch.js";
import { MIXED, MIXED_OUTPUT, THROWER, THROWN_AT } from "./projects.js";

const COMMONJS = { "package.json": '{ "name": "app" }' };

function assertRefused({ status, stdout, stderr }: Run, message: string) {
  assert.equal([status, stdout], [1, ""], stderr);
  assert.is(stderr.split(message).length - 1, 1, stderr);
  assert.not.match(stderr, /^\s+at /m, stderr);
}

for (const [major, node] of NODES) {
  const it = (what: string, body: () => Promise<void>) => test(`Node ${major}: ${what}`, body);
  function run(files: Files, { compiler = NATIVE, args = ["src/main.ts"], env = {} } = {}) {
    const { folder } = projectFor(compiler, files, path.join(scratchFolder(), "with spaces é"));
    return runCommand(folder, [node, "--import", "hairspring/register", ...args], { env, timeoutSeconds: 60 });
  }

  it("runs every kind of source on both compilers, and prints nothing else", async () => {
    for (const compiler of [NATIVE, CLASSIC]) {
      assert.equal(await run(MIXED, { compiler }), { status: 0, stdout: MIXED_OUTPUT, stderr: "" });
    }
  });

  it("runs a CommonJS project", async () => {
    assert.equal(await run({ ...SHOP, ...COMMONJS }), { status: 0, stdout: "42\n", stderr: "" });
  });

  it("finds a .cts bean from a module, and an .mts bean from CommonJS", async () => {
    const main = (extension: string) => MAIN.replace("clock.js", `clock.${extension}`);
    assert.is(stdoutOf(await run({ "src/clock.cts": CLOCK, "src/main.ts": main("cjs") })), "42\n");
    assert.is(stdoutOf(await run({ "src/clock.mts": CLOCK, "src/main.ts": main("mjs"), ...COMMONJS })), "42\n");
  });

  it("follows path aliases in the tsconfig that HAIRSPRING_TSCONFIG names", async () => {
    const options = { module: "esnext", moduleResolution: "bundler", paths: { "~/*": ["./src/*"] } };
    const main = MAIN.replace('type { Clock } from "./clock.js"', '{ FixedClock as Clock } from "~/clock"');
    const files = { ...SHOP, "src/main.ts": `${main}console.log(Clock.name);`, "app.json": tsconfig(options) };
    assert.is(stdoutOf(await run(files, { env: { HAIRSPRING_TSCONFIG: "app.json" } })), "42\nFixedClock\n");
  });

  it("stack traces lead to the user's line", async () => {
    assert.match((await run({ "src/main.ts": THROWER })).stderr, THROWN_AT);
    assert.match((await run({ "src/main.ts": THROWER, ...COMMONJS })).stderr, THROWN_AT);
  });

  it("shows a warning once, and runs", async () => {
    const { stdout, stderr } = await run({ ...SHOP, ...WARNING });
    assert.equal([stdout, stderr.match(/\[unopened-scope\]/g)?.length], ["42\n", 1]);
  });

  it("bad input gets one message and no stack", async () => {
    assertRefused(await run(UNWIRED), "src/main.ts:5:24 - error [missing-bean]");
    assertRefused(await run({ ...UNWIRED, ...COMMONJS }), "[missing-bean]");
    assertRefused(await run({ ...SHOP, "src/clock.ts": CLOCK.replace("42", "(42") }), "src/clock.ts:6:15");
    assertRefused(await run({ ...SHOP, "tsconfig.json": "{ nonsense" }), "Cannot use");
    assertRefused(await run(SHOP, { env: { HAIRSPRING_TSCONFIG: "absent.json" } }), "There is no tsconfig at");
    assertRefused(await run({ ...SHOP, "out.ts": MAIN }, { args: ["out.ts"] }), "not part of the project");
  });
}

test.run();
