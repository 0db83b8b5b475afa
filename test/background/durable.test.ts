import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { runNode } from "../support/process.js";
import { root, writeFiles } from "../support/scratch.js";
import { checkDurableEvents } from "./durable-program.js";

test("events are stored, delivered, retried, given up and replayed", () =>
  checkDurableEvents((built, env) => built.stdout({ env })));

test("without pg-boss, the build says what to install", async () => {
  // Outside the checkout, whose own pg-boss would be found.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "hairspring-peer-"));
  try {
    const compilerOptions = { target: "es2022", module: "nodenext", strict: true, skipLibCheck: true, types: [] };
    writeFiles(folder, {
      "package.json": '{ "name": "app", "type": "module" }',
      "tsconfig.json": JSON.stringify({ compilerOptions, include: ["main.ts"] }),
      "main.ts": `import { Bean, Configuration, createContext } from "hairspring";
        import { DurableEventListener } from "hairspring/jobs";
        import { postgres } from "hairspring/sql/postgres";
        class Sold {}
        @Configuration class Shop {
          @Bean dataSource() { return postgres({}); }
          @DurableEventListener send(event: Sold) {}
        }
        await createContext(Shop);`,
    });
    fs.mkdirSync(path.join(folder, "node_modules"));
    fs.symlinkSync(root, path.join(folder, "node_modules/hairspring"));
    fs.symlinkSync(path.join(root, "node_modules/typescript-native"), path.join(folder, "node_modules/typescript"));
    const { stdout, stderr } = await runNode(folder, [path.join(root, "dist/transformer/hosts/cli/main.js"), "check"]);
    assert.match(stdout + stderr, /\[missing-pg-boss\].* for the events of Shop\.send.*npm install pg-boss/s);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
});

test.run();
