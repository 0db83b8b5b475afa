import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../../test/support/build.js";
import { scratchFolder } from "../../test/support/scratch.js";

const here = (...names: string[]) => path.join(import.meta.dirname, ...names);
// Beside the projects, so that they find these packages on their way up to the root's.
fs.symlinkSync(here("node_modules"), path.join(scratchFolder(), "../node_modules"), "junction");

async function linesOf(fixture: string) {
  const [main, order] = [fixture, "order.ts"].map((name) => fs.readFileSync(here("fixtures", name)));
  const built = build({ "main.ts": main, "order.ts": order }, { compilerOptions: { lib: ["esnext", "dom"] } });
  assert.is(built.report, "");
  return (await built.stdout()).trimEnd().split("\n");
}

const issue = (message: string, path: unknown[], code: string) => JSON.stringify([{ message, path, code }]);

test("Hono binds JSON, forms and queries, and answers 400 with the issues", async () => {
  assert.equal(await linesOf("hono.ts"), [
    "200 [3,2030]",
    `400 ${issue("must be greater than or equal to 1", ["lines", 0, "quantity"], "Min")}`,
    `400 ${issue("must be an object", [], "typeMismatch")}`,
    "200 4",
    '200 {"page":2,"tags":["a","b"]}',
    `400 ${issue("must be a number", ["page"], "typeMismatch")}`,
  ]);
});

test("tRPC gives the procedure an instance, and the client its input type", async () => {
  assert.equal(await linesOf("trpc.ts"), [
    "3",
    `BAD_REQUEST ${issue("must be a well-formed email address", ["email"], "Email")}`,
    `BAD_REQUEST ${issue("must be a string", ["lines", 0, "sku"], "typeMismatch")}`,
  ]);
});

test.run();
