import assert from "node:assert/strict";
import { mysql, transactionAwarePool } from "hairspring/sql/mysql";
import { mysqlServer } from "../../test/transactions/suites/mysql-server.js";
import { code, testsOn } from "../../test/transactions/suites/rig.js";
import { onMysql, openTypeOrm } from "./clients.js";
import { fail, isBoom, ormTests } from "./suite.js";
import { typeOrmTests } from "./typeorm-suite.js";

const server = await mysqlServer(process.env["MYSQL_URL"]!);
const { test, all } = testsOn("ORMs on MySQL", server);
all.after(() => server.stop());

const awarePool = () => transactionAwarePool(server.latestPool());
const ILLEGAL = code("illegal-transaction-state");

ormTests(test, onMysql, { dialect: "mysql", base: server.latestPool, proxy: server.proxy });
typeOrmTests(test, server.latestPool);

test("code that is written for mysql2 takes part", async ({ tx, source, rows }) => {
  const pool = awarePool();
  assert.equal(mysql(pool), source);
  async function work(label: string) {
    const connection = await pool.getConnection();
    await connection.beginTransaction();
    await connection.execute("insert into t values (?)", [label]);
    const statement = await connection.prepare("insert into t values (?)");
    await statement.execute([`${label}2`]);
    await statement.close();
    await connection.ping();
    await connection.commit();
    connection.release();
    await pool.query(`insert into t values (${pool.escape(`${label}3`)})`);
    return (await pool.execute({ sql: "select v from t where v = ?", rowsAsArray: true }, [label]))[0];
  }
  await assert.rejects(
    tx.run(() => work("x").then(fail)),
    isBoom,
  );
  assert.deepEqual([await tx.run(() => work("a")), await work("b")], [[["a"]], [["b"]]]);
  await pool.end();
  assert.deepEqual(await rows(), ["a", "a2", "a3", "b", "b2", "b3"]);
});

test("TypeORM keeps the driver options that it counts on", async ({ tx, insert, rows }) => {
  const source = await openTypeOrm(server.latestPool(), tx);
  await insert("a");
  assert.deepEqual(await source.query("select 9007199254740993 as n"), [{ n: "9007199254740993" }]);
  await source.query("update t set ?", [{ v: "x" }]).then(assert.fail, (error) => assert.equal(error.errno, 1064));
  assert.deepEqual(await rows(), ["a"]);
});

test("the pool refuses what it cannot do safely", async ({ tx, sql, rows, reported }) => {
  const pool = awarePool();
  await assert.rejects(pool.query("begin"), ILLEGAL);
  await tx.run(async () => {
    for (const text of ["commit", "begin", "truncate t", "create table u (a int)", "set transaction read only"]) {
      await assert.rejects(pool.query(text), ILLEGAL);
    }
  });
  for (const state of [
    "use mysql",
    "set @tenant = 1",
    "select get_lock('a', 1)",
    "create temporary table t (v text)",
  ]) {
    const connection = await pool.getConnection();
    await connection.query(state);
    await assert.rejects(
      tx.run(() => connection.query("insert into t values ('x')")),
      ILLEGAL,
    );
    connection.destroy();
  }
  await sql.execute("create procedure restarts() begin start transaction; signal sqlstate '45000'; end");
  await assert.rejects(
    tx.run(() => pool.query("call restarts()")),
    code("transaction-outcome-unknown"),
  );
  reported.length = 0;
  assert.deepEqual(await rows(), []);
});

test("a stream hears of its error, and of a lost connection", async ({ tx }) => {
  const read = (text: string) => tx.run(() => awarePool().pool.query(text).stream().toArray());
  await assert.rejects(read("select * from missing"), code("ER_NO_SUCH_TABLE"));
  server.proxy.cutOnce("select v", "before");
  await assert.rejects(read("select v from t"), code("PROTOCOL_CONNECTION_LOST"));
});

all.run();
