// Schedules with a lock, on each database. Contexts stand in for processes; integration/cluster has real ones.
import fs from "node:fs";
import path from "node:path";
import { createConnection } from "mysql2/promise";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import { startPostgres } from "../support/postgres.js";
import { scratchFolder } from "../support/scratch.js";

const fixture = (name: string) => fs.readFileSync(path.join(import.meta.dirname, "fixtures", name), "utf8");
const built = build({ "main.ts": fixture("locks.ts.txt") });
const EXPECTED = `a dead holder's lock was waited for: true
runs overlapped: false
a tick ran twice: false
the delay was kept: true
a long run kept its lock: true
the others went on: true
`;

async function check(DATABASE: string) {
  for (const TABLE of ["", fixture("lock-table-1.sql")]) {
    assert.fixture(await built.stdout({ env: { DATABASE, TABLE } }), EXPECTED);
  }
}

test("SQLite", () => check(path.join(scratchFolder(), "locks.db")));

test("PostgreSQL", async () => {
  const server = await startPostgres();
  await check(server.url).finally(server.stop);
});

test("MySQL", async () => {
  const { MYSQL_URL } = process.env;
  if (!MYSQL_URL) return console.log("SKIPPED: locks on MySQL, since MYSQL_URL is not set");
  const [admin, name] = [await createConnection(MYSQL_URL), `locks_${process.pid}`];
  await admin.query(`CREATE DATABASE ${name}`);
  try {
    await check(Object.assign(new URL(MYSQL_URL), { pathname: name }).href);
  } finally {
    await admin.query(`DROP DATABASE ${name}`);
    await admin.end();
  }
});

test.run();
