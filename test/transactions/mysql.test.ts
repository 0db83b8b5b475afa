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

  test("a procedure that begins a transaction of its own has committed its caller's", async (rig) => {
    const { tx, sql, insert, rows, reported } = rig;
    const fails = "signal sqlstate '45000' set message_text = 'no funds'";
    await sql.execute(`create procedure restarts() begin start transaction; end;
      create procedure restarts_and_fails() begin start transaction; ${fails}; end;
      create procedure commits_and_fails() begin commit; ${fails}; end;
      create procedure only_fails() begin ${fails}; end`);
    const names = ["commits_and_fails", "restarts", "restarts_and_fails"];
    for (const name of names) {
      const call = tx.run({ retries: 2 }, () => insert(name).then(() => sql.update(`call ${name}()`)));
      await assert.rejects(call, code("transaction-outcome-unknown"));
    }
    reported.length = 0;
    await assert.rejects(
      tx.run(() => insert("x").then(() => sql.update("call only_fails()"))),
      code("sql-error"),
    );
    await tx.run(() => insert("z").then(() => assert.rejects(sql.update("call only_fails()"), code("sql-error"))));
    assert.deepEqual(await rows(), [...names, "z"]);
  });

  test("numbers are as exact as literals", async ({ sql }) => {
    await sql.execute("create table wallet (id int primary key, cash decimal(10, 2), units bigint, note varchar(40))");
    const rows = [1, 0.3, 9007199254740993n, 1700000000000000, 2, 10.1, 0, 1.5];
    await sql.update("insert into wallet values (?, ?, ?, ?), (?, ?, ?, ?)", rows);
    const text = (expression: string, id: number, ...params: unknown[]) =>
      sql.queryOne(`select concat(${expression}) v from wallet where id = ?`, [...params, id], (row) => row.v);
    assert.equal(
      await sql.update("update wallet set cash = cash - ? where id = 1 and cash - ? >= ?", [0.1, 0.1, 0.2]),
      1,
    );
    assert.equal(await text("round(cash * ?, 2)", 2, 0.25), "2.53");
    assert.equal(await text("units + ?, ' ', units-?", 1, 1n, -1), "9007199254740994 9007199254740994");
    assert.equal(
      await text("? + 1, ' ', ? + 1, ' ', ?", 1, 2n ** 70n, 1e21, 1.5e-7),
      `${2n ** 70n + 1n} ${10n ** 21n + 1n} 0.00000015`,
    );
    assert.deepEqual(
      [await text("note", 1), await text("note", 2), await text("?", 1, 1e-300)],
      ["1700000000000000", "1.5", "1e-300"],
    );
    assert.deepEqual(await sql.query("select id from wallet where units in (?)", [[9007199254740992n, 5]]), []);
    await sql.update("insert into wallet (id) values (?) on duplicate key update id = id, units = units + ?", [1, 2]);
    assert.equal(await text("units", 1), "9007199254740995");
    await assert.rejects(text("?", 1, Infinity), code("invalid-statement"));

    assert.deepEqual(await sql.queryOne("select ? as a, ? b", [0.5, 2.5]), { a: 0.5, b: 2.5 });
    assert.deepEqual(await sql.query("select ntile(?) over (order by id) v from wallet", [2]), [{ v: 1 }, { v: 2 }]);
    for (const limit of ["limit ?, ?", "limit ? offset ?"]) {
      assert.deepEqual(await sql.query(`select id from wallet order by id ${limit}`, [1, 1]), [{ id: 2 }]);
    }
    const [plan] = await sql.query("explain select * from wallet where id = ?", [2]);
    assert.equal(plan.key, "PRIMARY");
  });

  test("a column that is computed from a number is a number, and any other keeps its type", async ({ sql, tx }) => {
    await sql.execute(`create table priced (id int, cash decimal(20, 2));
      insert into priced values (1, 10.10), (2, 123456789012345678.91)`);
    const value = (expression: string, ...params: unknown[]) =>
      sql.queryOne(`select ${expression} as v from priced where id = ?`, [...params, 1], (row) => row.v);
    for (const [expected, expression, ...params] of [
      [3, "? * 2", 1.5],
      [2.53, "round(cash * ?, 2)", 0.25],
      [1 / 3, "id / ?", 3],
      [1 / 3, "id / -?", -3],
      [2 / 3, "(id + ?) / 3", 1],
      [1 / 3, "id / nullif(?, 0)", 3],
      [-1, "cast(id as unsigned) - ?", 2],
      [-1, "cast(id as unsigned) + ?", -2],
      [1e24, "? * ?", 1e12, 1e12],
      [1, "least(id, ?)", Infinity],
      [0.5, "coalesce(null, ?)", 0.5],
      [0.5, "(select max(x) from (select id * ? as x from priced where id = 1) scaled)", 0.5],
      [1, "cash < ? and cash between ? and ?", Infinity, -Infinity, Infinity],
      ["10.10", "if(id = ?, cash, 0)", 1],
      ["5.05", "cast(cash * ? as decimal(10, 2))", 0.5],
      ["0.3333", "(select id from priced where id = ?) / 3", 1],
      ["123456789012345678.91", "(select cash * ? from priced where id = 2)", 1],
    ] as [unknown, string, ...unknown[]][]) {
      assert.equal(await value(expression, ...params), expected, expression);
    }
    assert.deepEqual(await sql.query("select ? v union select ?", [0.5, 2]), [{ v: 0.5 }, { v: 2 }]);
    const unnamed = await sql.queryOne("select id / ?, cash from priced where id = 1", [2]);
    assert.deepEqual(unnamed, { "id / ?": 0.5, cash: "10.10" });

    let requests = 0;
    await tx.run(async () => {
      await value("cash * ?", 0.5);
      server.proxy.decide = () => void requests++;
      await value("cash * ?", 0.7);
      server.proxy.decide = () => undefined;
    });
    assert.equal(requests, 1);
  });

  test(
    "a connection keeps a bounded number of prepared statements, and reuses those that it runs often",
    async ({ sql }) => {
      const counter = async (name: string) => Number((await sql.queryOne(`show session status like '${name}'`)).Value);
      for (let index = 0; index < 300; index++) {
        await sql.query(`select ? as c${index}`, ["a"]);
        await sql.query("select ? + 1 as often", [index]);
      }
      const [prepared, closed] = [await counter("Com_stmt_prepare"), await counter("Com_stmt_close")];
      assert.deepEqual([prepared - (await counter("Com_stmt_reprepare")), closed], [301, 201]);
    },
    { size: 1 },
  );

  test("a transaction takes no more round trips than one written by hand", async ({ tx, sql }) => {
    const pay = (amount: number) => sql.update("update t set v = v where 1 = ?", [amount]);
    await pay(0.25);
    let requests = 0;
    server.proxy.decide = () => void requests++;
    await tx.run(() => pay(1.75));
    server.proxy.decide = () => undefined;
    assert.equal(requests, 3);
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
