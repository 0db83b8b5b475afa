import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import Database from "better-sqlite3";
import { eq } from "drizzle-orm";
import { alias, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { drizzle } from "drizzle-orm/sqlite-proxy";
import { Kysely, SqliteDialect } from "kysely";
import Libsql from "libsql";
import initSqlJs from "sql.js";
import { drizzleCallback, fromSqlJs, kyselyDialect, sqlite, type SqliteDatabase } from "hairspring/sql/sqlite";
import { NODES } from "../../test/support/nodes.js";
import { code, gate, sleep, testsOn } from "../../test/transactions/suites/rig.js";
import { onSqlite } from "./clients.js";
import { fail, isBoom, ormTests } from "./suite.js";

const drivers: Record<string, () => SqliteDatabase> = {};
if (!process.argv.includes("node:sqlite")) {
  const SQL = await initSqlJs();
  drivers["better-sqlite3"] = () => new Database(":memory:");
  drivers["libsql"] = () => new Libsql(":memory:");
  drivers["sql.js"] = () => fromSqlJs(new SQL.Database());
}
if (Number.parseInt(process.versions.node) >= 22) {
  const { DatabaseSync } = await import("node:sqlite");
  drivers["node:sqlite"] = () => new DatabaseSync(":memory:");
} else {
  const node = [...NODES].find(([major]) => major >= 22)?.[1];
  const command = ["--import", "tsx", import.meta.filename, "node:sqlite"];
  if (!node) console.log("SKIPPED: the ORMs on node:sqlite, because OTHER_NODES names no Node 22 or later.");
  else assert.equal(spawnSync(node, command, { stdio: "inherit" }).status, 0);
}

for (const [name, open] of Object.entries(drivers)) {
  const { test, all } = testsOn(`ORMs on SQLite through ${name}`, {
    serial: "integer primary key",
    open() {
      const source = sqlite(open);
      // It would wait for a transaction that was left open.
      const checkClean = async () => void (await drizzleCallback(source)("select 1", [], "all"));
      return { source, raw: assert.fail, checkClean, close: async () => source[Symbol.asyncDispose]() };
    },
  });
  ormTests(test, onSqlite, { dialect: "sqlite", base: (rig) => rig.source });

  test("a statement from outside waits, and lands in nobody's transaction", async ({ tx, source, rows }) => {
    for (const [label, openOrm] of Object.entries(onSqlite)) {
      const [orm, started] = [await openOrm(source), gate()];
      const failing = tx.run(async () => (await orm.insert("x"), started.open(), await sleep(10), fail()));
      await started.opened;
      await Promise.all([assert.rejects(failing, isBoom), orm.insert(label)]);
    }
    assert.deepEqual(await rows(), ["Drizzle", "Kysely"]);
  });

  test("results have each ORM's own shape", async ({ sql, source }) => {
    await sql.execute("create table node (id integer primary key, parent int, name text)");
    const kysely = new Kysely<any>({ dialect: kyselyDialect(source, SqliteDialect) });
    assert.equal((await kysely.insertInto("node").values({ name: "a" }).executeTakeFirst()).insertId, 1n);
    assert.deepEqual(await kysely.insertInto("node").values({ parent: 1 }).returning("id").execute(), [{ id: 2 }]);
    assert.equal((await kysely.updateTable("node").set({ name: "n" }).executeTakeFirst()).numUpdatedRows, 2n);

    const db = drizzle(drizzleCallback(source));
    const node = sqliteTable("node", { id: integer(), parent: integer(), name: text() });
    const up = alias(node, "up");
    const pairs = db.select({ id: node.id, up: up.id }).from(node).innerJoin(up, eq(node.parent, up.id));
    assert.deepEqual([await pairs, await pairs.get()], [[{ id: 2, up: 1 }], { id: 2, up: 1 }]);
    assert.equal(await db.select().from(node).where(eq(node.id, 9)).get(), undefined);
    await assert.rejects(db.transaction(assert.fail), (error: any) =>
      /transactionAwareDrizzle/.test(error.cause.message),
    );
    assert.throws(() => drizzleCallback({ dialect: "sqlite" }), code("invalid-data-source"));
  });
  all.run();
}
