import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { testSqlite } from "../../test/transactions/suites/sqlite.js";

if (Number.parseInt(process.versions.node) >= 22) {
  const { DatabaseSync } = await import("node:sqlite");
  testSqlite("SQLite through node:sqlite", (file) => new DatabaseSync(file), { transfers: 10_000 });
} else {
  const { NODES } = await import("../../test/support/nodes.js");
  const newer = [...NODES].filter(([major]) => major >= 22).map(([, node]) => node);
  if (newer.length === 0) throw new Error("node:sqlite needs Node 22 or later: run on one, or name it in OTHER_NODES.");
  const command = ["--import", "tsx", fileURLToPath(import.meta.url)];
  for (const node of newer) process.exitCode ||= spawnSync(node, command, { stdio: "inherit" }).status ?? 1;
}
