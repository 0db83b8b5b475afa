import { test } from "uvu";
import { checkDurableEvents } from "../../test/background/durable-program.js";
import { runCommand, stdoutOf } from "../../test/support/process.js";
import { NEWER_NODE, writeBundle } from "./bundles.js";

test("a minified program does on pg-boss 12 what it does on 10", async () => {
  if (!NEWER_NODE) return console.log("SKIPPED: pg-boss 12 needs Node 22.");
  await checkDurableEvents(async (built, env) =>
    stdoutOf(await runCommand(built.folder, [NEWER_NODE, writeBundle(built, 12)], { env })),
  );
});

test.run();
