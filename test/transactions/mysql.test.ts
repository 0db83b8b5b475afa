import assert from "node:assert/strict";
import mysql2 from "mysql2/promise";
import { test as plain } from "uvu";
import { SqlTemplate } from "hairspring/sql";
import { mysql } from "hairspring/sql/mysql";
import { endingTests, lateWorkTests, nestedTests } from "./suites/common.js";
import { mysqlServer } from "./suites/mysql-server.js";
import { code, REQUIRES_NEW, testsOn } from "./suites/rig.js";
import { serverTests } from "./suites/servers.js";
import { statusTests } from "./suites/status.js";
import { templateTests } from "./suites/template.js";
import { treeTests } from "./suites/trees.js";
import { unawaitedTests } from "./suites/unawaited.js";
import { boundCallbackTests, guardTests, sharedPoolTests } from "./suites/ways-out.js";

const serverUrl = process.env["MYSQL_URL"];
const server = serverUrl && (await mysqlServer(serverUrl));

plain("a pool gives one DataSource, through either of its interfaces", async () => {
  const pool = mysql2.createPool({});
  assert.equal(mysql(pool), mysql(pool.pool));
  assert.throws(() => mysql({}), code("invalid-data-source"));
  await pool.end();
});
plain.run();

if (!server)
  console.log("SKIPPED: the MySQL tests, because MYSQL_URL is not set (test/README.md says how to start a server).");
else {
  const { test, all } = testsOn("MySQL", server);
  all.after(() => server.stop());

  // InnoDB purges deleted rows at any time, turning locks on them into gap locks that block a tree's other connection.
  treeTests(test, 745, undefined, "truncate t");
  for (const tests of [nestedTests, lateWorkTests, endingTests, templateTests, serverTests]) tests(test, server);
  for (const tests of [unawaitedTests, boundCallbackTests, guardTests, sharedPoolTests, statusTests]) tests(test);

  test("an error that costs only its statement lets the rest commit", async ({ tx, sql, insert, rows }) => {
    await insert("held");
    await tx.run(async () => {
      await sql.query("select v from t where v = 'held' for update");
      await tx.run(REQUIRES_NEW, async () => {
        await insert("a");
        await assert.rejects(insert("a"), code("duplicate-key"));
        await assert.rejects(sql.query("select v from t where v = 'held' for update nowait"), code("lock-timeout"));
      });
    });
    assert.deepEqual(await rows(), ["a", "held"]);
  });

  test("statements that would commit implicitly are refused", async ({ tx, sql, insert, rows }) => {
    for (const statement of ["create table u (a int)", "truncate t", "lock tables t write"]) {
      await assert.rejects(
        tx.run(() => insert("a").then(() => sql.execute(statement))),
        code("illegal-transaction-state"),
      );
    }
    await tx.run(() => sql.execute("create temporary table scratch (a int); drop temporary table scratch"));
    assert.deepEqual(await rows(), []);
  });

  test("a procedure that commits is never reported as a rollback", async ({
    tx,
    sql,
    insert,
    rows,
    watch,
    outcomes,
    reported,
  }) => {
    await sql.execute(`create procedure commits() begin if 1 then commit; end if; case when 1 then do 0; end case; end;
      create procedure reads_rows() begin select case when 1 then 'x' end as v; end; do 0`);
    assert.deepEqual(await tx.run(() => sql.query("call reads_rows()")), [{ v: "x" }]);
    const call = tx.run(async () => {
      watch();
      await insert("a");
      await sql.update("call commits()").catch(() => {});
      await insert("b").catch(() => {});
    });
    await assert.rejects(call, code("transaction-outcome-unknown"));
    const failing = tx.run(async () => {
      watch();
      await insert("c");
      await sql.update("call commits()").catch(() => Promise.reject(new Error("declined")));
    });
    await assert.rejects(
      failing,
      (error: any) => error.code === "transaction-outcome-unknown" && error.cause.message === "declined",
    );
    assert.deepEqual([await rows(), outcomes, reported.splice(0).length], [["a", "c"], ["unknown", "unknown"], 1]);
  });

  test("backslashes and comments are read as MySQL reads them", async ({ sql }) => {
    const text = String.raw`select '\'?' a, "?" b, 5--? c /*! , ? d */ # ?`;
    assert.deepEqual(await sql.queryOne(text, [2, "x"]), { a: "'?", b: "?", c: 7, d: "x" });
  });

  test("a pool without autocommit does not lose writes quietly", async ({ rows }) => {
    const pool = mysql2.createPool({ uri: server.url, rowsAsArray: true });
    pool.pool.on("connection", (made) => made.query("set autocommit = 0", () => {}));
    const sql = new SqlTemplate(mysql(pool));
    await assert.rejects(sql.update("insert into t values ('a')"), code("illegal-transaction-state"));
    assert.deepEqual(await sql.query("select 1 as a"), [{ a: 1 }]);
    await pool.end();
    assert.deepEqual(await rows(), []);
  });

  all.run();
}
