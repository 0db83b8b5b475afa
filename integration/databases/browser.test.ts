import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { test } from "uvu";
import { withPage } from "../../test/support/browser.js";
import type { scenarios } from "./browser/page.js";

const expected: Record<keyof typeof scenarios, unknown> = {
  withoutTheOption: ["async-context-unavailable", ["a"]],
  startedTogether: [
    ["ok", "boom", "ok", "boom"],
    ["a", "c"],
  ],
  nestedAndHooks: [["a", "b", "c"], true],
  siblingsStartedTogether: ["a", "b"],
  overlappingNested: [["unexpected-rollback", "unexpected-rollback"], []],
  lateWork: ["transaction-finished", []],
  unawaitedWork: [["unexpected-rollback", "unexpected-rollback"], []],
  unawaitedFailure: ["unexpected-rollback", "ok", ["a"]],
  underTheGuard: ["transaction-required", "ok", "ok", "unexpected-rollback", ["a", "b"]],
  timedOutWork: ["transaction-timeout", "ok", "transaction-finished", ["a"]],
  workThatNeverEnds: ["transaction-timeout", "transaction-busy"],
};

test("in Chromium, transactions on sql.js run one after another, or say why they cannot", () =>
  withPage("transactions in a browser", async (page, problems) => {
    const { outputFiles } = buildSync({
      entryPoints: [fileURLToPath(new URL("browser/page.ts", import.meta.url))],
      bundle: true,
      globalName: "page",
      // sql.js names these for when it runs in Node.
      external: ["node:fs", "node:crypto", "node:path"],
      write: false,
    });
    await page.addScriptTag({ content: outputFiles[0].text });
    const seen: Record<string, unknown> = {};
    for (const name of Object.keys(expected)) seen[name] = await page.evaluate(`page.scenarios.${name}()`);
    assert.deepEqual(seen, expected);
    assert.deepEqual(problems, []);
  }));

test.run();
