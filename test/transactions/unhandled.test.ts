// Watching for an unawaited failure must not change what an unhandled rejection does to the process.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "uvu";
import { root } from "../support/scratch.js";

const PROGRAM = `
import { DriverTransactionManager, useStore } from "hairspring/tx";
const driver = { begin: async () => ({ commit: async () => console.log("commit"), rollback: async () => console.log("rollback") }) };
const failing = () => useStore(driver, { inside: () => Promise.reject(new Error("refused")) });
await new DriverTransactionManager(driver).run(async () => {
  failing();
  await useStore(driver, { inside: async () => {} });
  for (let tick = 0; tick < 20; tick++) await null;
  if (typeof meanwhile === "function") meanwhile();
}).catch((error) => console.log(error.code));`;

function run(flags: string[], prelude = "") {
  const given = [...flags, "--input-type=module", "--eval", prelude + PROGRAM];
  const { status, stdout } = spawnSync(process.execPath, given, { cwd: root, encoding: "utf8" });
  return [status, stdout];
}

test("by default the process ends, before any commit", () => assert.deepEqual(run([]), [1, ""]));

test("a process that survives it rolls back", () => {
  const rolledBack = [0, "rollback\nunexpected-rollback\n"];
  assert.deepEqual(run(["--unhandled-rejections=warn"]), rolledBack);
  for (const event of ["unhandledRejection", "uncaughtException"]) {
    assert.deepEqual(run([], `process.on("${event}", () => {});`), rolledBack);
  }
});

test("a process that only sets its exit code rolls back, and still sets it", () => {
  assert.deepEqual(run(["--unhandled-rejections=warn-with-error-code"]), [1, "rollback\nunexpected-rollback\n"]);
});

test("a listener that is added or removed after the failure counts", () => {
  const meanwhile = (code: string) => `const meanwhile = () => ${code};`;
  const added = meanwhile(`process.on("unhandledRejection", () => {})`);
  assert.deepEqual(run([], added), [0, "rollback\nunexpected-rollback\n"]);
  const removed = meanwhile(`process.off("unhandledRejection", Object)`);
  assert.deepEqual(run([], `process.on("unhandledRejection", Object); ${removed}`), [1, ""]);
});

test.run();
