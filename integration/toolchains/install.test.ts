// The package as users get it: from a tarball and from a git URL, outside the checkout.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { SHOP } from "../../test/hosts/suites/shop.js";
import { CONSOLE, tsconfig } from "../../test/support/builders.js";
import { NODES } from "../../test/support/nodes.js";
import { runCommand, runNode, stdoutOf } from "../../test/support/process.js";
import { root, writeFiles } from "../../test/support/scratch.js";
import { installed } from "./projects.js";

const outside = fs.mkdtempSync(path.join(os.tmpdir(), "hairspring install "));
process.on("exit", () => fs.rmSync(outside, { recursive: true, force: true }));
const [repository, application] = ["repository", "application"].map((name) => path.join(outside, name));
const manifest = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
const tarball = path.join(outside, `hairspring-${manifest.version}.tgz`);
const entries = Object.keys(manifest.exports).flatMap((key) =>
  key.endsWith(".json") ? [] : `hairspring${key.slice(1)}`,
);

/** With the whole environment, which holds npm's settings. */
function tool(cwd: string, command: string, ...args: string[]) {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
}

function install(folder: string, ...packages: string[]) {
  const files = { "package.json": '{ "type": "module" }', "tsconfig.json": tsconfig(), "src/console.d.ts": CONSOLE };
  writeFiles(folder, { ...files, ...SHOP });
  tool(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
}

async function outputAfter(folder: string, command: string, ...args: string[]) {
  fs.rmSync(path.join(folder, "dist"), { recursive: true, force: true });
  stdoutOf(await runNode(folder, [`node_modules/.bin/${command}`, ...args]));
  return runNode(folder, ["dist/main.js"]);
}

// Packing builds anew, so it happens in a copy: other tests are using dist/.
test.before(() => {
  for (const file of tool(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")) {
    if (file && fs.existsSync(path.join(root, file))) fs.cpSync(path.join(root, file), path.join(repository, file));
  }
  tool(repository, "git", "init");
  tool(repository, "git", "add", ".");
  tool(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Copy");
  fs.symlinkSync(path.join(root, "node_modules"), path.join(repository, "node_modules"), "junction");
  tool(repository, "npm", "pack", "--pack-destination", outside);
  install(application, tarball, "typescript@7", "@types/node@20", "tsx", "jest@30");
});

test("from the tarball, it builds and runs an application", async () => {
  assert.is(stdoutOf(await outputAfter(application, "hairspring", "build")), "42\n");
  assert.is(stdoutOf(await runNode(application, ["--import", "hairspring/register", "src/main.ts"])), "42\n");
});

test("from the tarball, Jest's preset compiles the package's own modules", async () => {
  writeFiles(application, {
    "src/clock.test.ts": `import { expect, test } from "@jest/globals";
      import { withContext } from "hairspring/test";
      import { FixedClock, type Clock } from "./clock.js";
      test("now", () => withContext(FixedClock, (clock: Clock) => expect(clock.now()).toBe(42)));`,
  });
  const { stderr } = await runNode(application, ["node_modules/.bin/jest", "--preset=hairspring", "--no-cache", "src"]);
  fs.rmSync(path.join(application, "src/clock.test.ts"));
  assert.match(stderr, "1 passed", stderr);
});

test("a createContext that plain tsc compiled says how to set the compiler up", async () => {
  assert.match((await outputAfter(application, "tsc")).stderr, /not compiled by Hairspring. Build with/);
});

test("without a tsconfig, the loader says how to make one", async () => {
  const bare = path.join(outside, "bare");
  writeFiles(bare, SHOP);
  fs.symlinkSync(path.join(application, "node_modules"), path.join(bare, "node_modules"), "junction");
  const { status, stderr } = await runNode(bare, ["--import", "hairspring/register", "src/main.ts"]);
  assert.is(status, 1);
  assert.match(stderr, /^hairspring: There is no tsconfig.json .* npx hairspring init\n$/);
});

for (const [major, node] of NODES) {
  test(`Node ${major}: require and import give the same modules, with no optional peer installed`, async () => {
    const loadable = entries.filter((entry) => entry !== "hairspring/register");
    const script = `(async () => { for (const entry of ${JSON.stringify(loadable)}) {
      const [required, imported] = [require(entry), await import(entry)];
      for (const key in imported) if (required[key] !== imported[key]) console.log(entry, key);
    } console.log("same"); })()`;
    assert.is(stdoutOf(await runCommand(application, [node, "-e", script])), "same\n");
  });
}

test("the run time's declarations check without skipLibCheck", async () => {
  const ofRuntime = entries.filter((entry) =>
    manifest.exports[entry.replace("hairspring", ".")].types.includes("/runtime/"),
  );
  const imports = ofRuntime.filter((entry) => !/http\/./.test(entry)).map((entry) => `import "${entry}";\n`);
  const options = { skipLibCheck: false, noEmit: true, rootDir: ".", types: ["node"] };
  writeFiles(application, { "all.ts": imports.join(""), "all.json": tsconfig(options, { include: ["all.ts"] }) });
  stdoutOf(await runNode(application, ["node_modules/.bin/tsc", "-p", "all.json"]));
});

test("publint finds nothing", async () => {
  assert.match(stdoutOf(await runNode(outside, [installed(".bin/publint"), "run", tarball, "--strict"])), "All good!");
});

test("Are the Types Wrong finds nothing, for a package of ES modules", async () => {
  // The declarations for `require` are CommonJS on purpose: every supported Node can require an ES module.
  const rules = ["--profile", "esm-only", "--ignore-rules", "false-cjs"];
  stdoutOf(await runNode(outside, [installed(".bin/attw"), tarball, ...rules, "--format", "ascii"]));
});

test("from a git URL, it builds and runs an application", async () => {
  const folder = path.join(outside, "from git");
  install(folder, `git+${pathToFileURL(repository)}`, "typescript@6", "ts-patch@4");
  assert.is(stdoutOf(await outputAfter(folder, "tspc")), "42\n");
  assert.is(stdoutOf(await outputAfter(folder, "hairspring", "build")), "42\n");
});

test.run();
