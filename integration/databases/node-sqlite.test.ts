import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { testSqlite } from "../../test/transactions/suites/sqlite.js";

if (Number.parseInt(process.versions.node) >= 22) {
  const { DatabaseSync } = await import("node:sqlite");
  testSqlite("SQLite through node:sqlite", (file) => new DatabaseSync(file), { transfers: 10_000 });
} else {
  const newerNode = fileURLToPath(new URL("node_modules/node/bin/node", import.meta.url));
  const command = ["--import", "tsx", fileURLToPath(import.meta.url)];
  process.exitCode = spawnSync(newerNode, command, { stdio: "inherit" }).status ?? 1;
}
