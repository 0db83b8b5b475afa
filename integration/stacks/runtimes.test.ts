// The compiler, and what it writes, on Bun and Deno.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLASSIC, eventually, NATIVE } from "../../test/support/builders.js";
import { runCommand, stdoutOf } from "../../test/support/process.js";
import { beside, installed, MISSING_BEAN, PARTS, QUIET, stackProject, tsconfig } from "./projects.js";

const BUN = [installed(".bin/bun"), "--no-install"];
const DENO = [installed(".bin/deno"), "run", "-A", "--no-remote", "--node-modules-dir=manual", "--no-lock"];
const CLI = "node_modules/hairspring/dist/transformer/hosts/cli/main.js";

const FILES = {
  ...PARTS,
  "package.json": '{ "name": "app", "type": "module", "dependencies": { "hairspring": "*" } }',
  "tsconfig.json": tsconfig({ noEmit: false, rootDir: "src", outDir: "dist" }),
  "build.ts": `import hairspring from "hairspring/bun";
await Bun.build({ entrypoints: ["src/main.ts"], outdir: "bundle", target: "bun", plugins: [hairspring()] });`,
};

function projectOn(compiler = CLASSIC, files = {}) {
  const project = stackProject({ ...FILES, ...files }, [], compiler);
  const { NODE_OPTIONS: _forNode, ...quiet } = QUIET;
  const run = (...command: string[]) =>
    runCommand(project.folder, command, { env: { ...quiet, HOME: project.folder } });
  return { ...project, run };
}

const PRELOADS = {
  Bun: [...BUN, "--preload", "hairspring/register", "src/main.ts"],
  Deno: [...DENO, "--preload", "npm:hairspring/register", "src/main.ts"],
};

test("Bun.build compiles, and fails on a wiring error", async () => {
  const { run, write } = projectOn();
  stdoutOf(await run(...BUN, "build.ts"));
  assert.is(stdoutOf(await run(...BUN, "bundle/main.js")), "<A>\n");
  write({ "src/needy.ts": MISSING_BEAN });
  const { status, stderr } = await run(...BUN, "build.ts");
  assert.is(status, 1);
  assert.match(stderr, /src\/needy\.ts:3:\d+ - error \[missing-bean\]/);
});

for (const [name, runtime] of [
  ["Bun", BUN],
  ["Deno", DENO],
] as const) {
  test(`${name} runs the source through the preload, on the user's lines, and stops on a wiring error`, async () => {
    const main = `${PARTS["src/main.ts"].replace("@Service ", "@Service\n").replace("{ Service,", "{\nService,")}throw new Error();`;
    const { run, write } = projectOn(CLASSIC, { "src/main.ts": main });
    const { stdout, stderr: trace } = await run(...PRELOADS[name]);
    assert.is(stdout, "<A>\n");
    assert.match(trace, /src\/main\.ts:14:/);
    write({ "src/needy.ts": MISSING_BEAN });
    const { status, stderr } = await run(...PRELOADS[name]);
    assert.is(status, 1);
    assert.match(stderr, "[missing-bean]");
  });

  test(`${name} runs hairspring build and its output, in which a scope follows await`, async () => {
    const { run } = projectOn(CLASSIC, {
      "src/scoped.ts": `import { Scope, createContext, type Provider } from "hairspring";
@Scope("job") class Job { id = "job"; }
class Runner { constructor(readonly job: Provider<Job>) {} }
const app = await createContext([Job, Runner]);
console.log(await app.openScope("job").run(async () => (await null, app.get(Runner).job().id)));`,
    });
    stdoutOf(await run(...runtime, CLI, "build"));
    assert.is(stdoutOf(await run(...runtime, "dist/main.js")), "<A>\n");
    assert.is(stdoutOf(await run(...runtime, "dist/scoped.js")), "job\n");
  });

  test(`${name} with TypeScript 7 is told which compiler to install`, async () => {
    const { run } = projectOn(NATIVE);
    for (const command of [
      PRELOADS[name],
      [...runtime, CLI, "build"],
      ...(name === "Bun" ? [[...BUN, "build.ts"]] : []),
    ]) {
      const { status, stdout, stderr } = await run(...command);
      assert.is.not(status, 0);
      assert.match(stdout + stderr, new RegExp(`cannot be driven from ${name}\\. Install 6\\.0 .*typescript@6`));
    }
  });
}

test("bun --hot closes the context of the run before", async () => {
  const main = (edition: string) => `import { PostConstruct, PreDestroy, createContext } from "hairspring";
class Poller {
  @PostConstruct start() { console.log("start ${edition}"); }
  @PreDestroy stop() { console.log("stop ${edition}"); }
}
await createContext([Poller]);`;
  const { folder, write } = projectOn(CLASSIC, { "src/main.ts": main("one") });
  await beside(folder, [...BUN, "--hot", "--no-clear-screen", ...PRELOADS.Bun.slice(BUN.length)], async (printed) => {
    await eventually(() => assert.is(printed(), "start one\n"));
    write({ "src/main.ts": main("two") });
    await eventually(() => assert.match(printed(), /^start one\nstop one\nstart two\n/));
  });
});

test.run();
