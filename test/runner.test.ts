// `npm test` must not report success over a test that failed, or that never finished.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { runNode } from "./support/process.js";
import { root, scratchFolder, writeFiles } from "./support/scratch.js";

const suite = (...bodies: string[]) =>
  `import { test } from "uvu";\n${bodies.map((body) => `test("a test", ${body});\n`).join("")}test.run();\n`;

function runWith(source: string | undefined, seconds = 120) {
  const folder = scratchFolder("runner");
  if (source !== undefined) writeFiles(folder, { "package.json": '{"type":"module"}', "a.test.ts": source });
  const env = { TEST_FOLDER: folder, TEST_TIMEOUT_SECONDS: String(seconds) };
  return runNode(root, ["--import", "tsx", "scripts/test.ts"], { env });
}

test("passing tests exit with 0", async () => {
  const { status, stdout } = await runWith(suite("() => {}", "async () => {}"));
  assert.match(stdout, "2 passed, 0 failed");
  assert.is(status, 0);
});

test("a failing test exits with 1", async () => {
  const { status, stdout } = await runWith(suite("() => {}", '() => { throw new Error("on purpose"); }'));
  assert.match(stdout, "on purpose");
  assert.match(stdout, "1 passed, 1 failed");
  assert.is(status, 1);
});

test("a test that never settles, and lets its process end, exits with 1", async () => {
  const { status, stdout } = await runWith(suite("() => {}", "() => new Promise(() => {})"));
  assert.match(stdout, "never settled");
  assert.is(status, 1);
});

test("a test that never settles, and keeps its process alive, is stopped and exits with 1", async () => {
  const { status, stdout } = await runWith(suite("() => new Promise(() => setInterval(() => {}, 1000))"), 1);
  assert.match(stdout, "Stopped after 1 s");
  assert.is(status, 1);
});

test("no tests at all exits with 1", async () => {
  assert.is((await runWith(undefined)).status, 1);
});

test.run();
