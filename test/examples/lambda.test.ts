import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { runNode, stdoutOf } from "../support/process.js";
import { listFiles } from "../support/scratch.js";
import { copyExample } from "./copy.js";

const project = copyExample("lambda");
stdoutOf(await runNode(project, ["build.mjs"]));

// Outside the checkout, so that there is no node_modules to fall back on.
const deployed = fs.mkdtempSync(path.join(os.tmpdir(), "hairspring-lambda-"));
for (const name of ["dist", "invoke.mjs"]) {
  fs.cpSync(path.join(project, name), path.join(deployed, name), { recursive: true });
}
test.after(() => fs.rmSync(deployed, { recursive: true }));

const run = (args: string[], env?: Record<string, string>) =>
  runNode(deployed, ["--disallow-code-generation-from-strings", ...args], { env });

/** The lines of JSON that the function and `script` print. */
async function invoke(script: string, env?: Record<string, string>) {
  const prelude = `
    import { handler } from "./dist/index.mjs";
    const call = async (awsRequestId, queryStringParameters) => {
      const { statusCode, body } = await handler({ queryStringParameters }, { awsRequestId });
      console.log(JSON.stringify({ statusCode, ...JSON.parse(body) }));
    };`;
  const printed = stdoutOf(await run(["--input-type=module", "-e", prelude + script], env));
  return printed
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

test("the build is one file", () => {
  assert.equal(listFiles(path.join(deployed, "dist")), ["index.mjs"]);
});

test("the context starts once, and each invocation's scope closes before its result is returned", async () => {
  assert.equal(
    await invoke(`await call("a", { kilograms: "2" }); await call("b", { kilograms: "0.5", abroad: "true" });`),
    [
      { coldStart: true },
      { requestId: "a", steps: ["quote = 700", "status 200"] },
      { statusCode: 200, cents: 700 },
      { requestId: "b", steps: ["quote = 1650", "status 200"] },
      { statusCode: 200, cents: 1650 },
    ],
  );
});

test("overlapping invocations have their own beans", async () => {
  const lines = await invoke(`await Promise.all([1, 2, 3].map((n) => call("r" + n, { kilograms: String(n) })));`);
  assert.equal(
    lines.filter((line) => line.requestId).map(({ requestId, steps }) => `${requestId}: ${steps}`),
    ["r1: quote = 550,status 200", "r2: quote = 700,status 200", "r3: quote = 850,status 200"],
  );
});

test("a bad query gets a 400 that names the field", async () => {
  const lines = await invoke(
    `await call("a", { kilograms: "31" }); await call("b", { kilograms: "x" }); await call("c");`,
  );
  assert.equal(
    lines.filter((line) => line.statusCode).map(({ statusCode, errors }) => `${statusCode} ${errors[0].field}`),
    ["400 kilograms", "400 kilograms", "400 kilograms"],
  );
});

test("the environment wins over the embedded properties, and a bad value stops the start", async () => {
  assert.match(stdoutOf(await run(["invoke.mjs", "kilograms=1"], { TARIFF_BASE_CENTS: "1" })), '{"cents":151}');
  const { status, stderr } = await run(["invoke.mjs"], { TARIFF_BASE_CENTS: "free" });
  assert.is(status, 1);
  assert.match(stderr, "TARIFF_BASE_CENTS (from the environment) has a bad value");
});

test.run();
