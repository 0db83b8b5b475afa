import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { DataSourceTransactionManager, SqlTemplate } from "hairspring/sql";
import { sqlite, type SqliteDatabase } from "hairspring/sql/sqlite";
import { outside } from "../../../dist/runtime/core/ambient.js";
import { bankTest } from "./bank.js";
import { endingTests, lateWorkTests, nestedTests } from "./common.js";
import { code, gate, REQUIRES_NEW, sleep, testsOn, type Target, type Test } from "./rig.js";
import { statusTests } from "./status.js";
import { templateTests } from "./template.js";
import { treeTests } from "./trees.js";
import { unawaitedTests } from "./unawaited.js";
import { boundCallbackTests, guardTests } from "./ways-out.js";

const OWN_LOCK = { code: "illegal-transaction-state", message: /SQLite.*Shop\.buy/ };
const NOT_SUPPORTED = { propagation: "NOT_SUPPORTED" } as const;

function oneConnectionTests(test: Test) {
  test("a statement from outside waits, and never lands in someone's transaction", async ({ tx, insert, rows }) => {
    const { open, opened } = gate();
    const failing = tx.run(() =>
      insert("a")
        .then(open)
        .then(() => sleep(10))
        .then(() => Promise.reject(new Error())),
    );
    await opened;
    const [, , seen] = await Promise.all([assert.rejects(failing), insert("b"), rows()]);
    assert.deepEqual(seen, ["b"]);
  });

  test("a write under the caller's own lock fails at once", async ({ tx, insert, rows }) => {
    await tx.run({ name: "Shop.buy" }, async () => {
      await insert("a");
      const started = performance.now();
      await assert.rejects(
        tx.run(REQUIRES_NEW, () => insert("x")),
        OWN_LOCK,
      );
      await assert.rejects(
        tx.run(NOT_SUPPORTED, () => insert("x")),
        OWN_LOCK,
      );
      await assert.rejects(
        outside(() => sleep(1).then(() => insert("x"))),
        OWN_LOCK,
      );
      assert.ok(performance.now() - started < 4000, "it did not wait out the driver's busy timeout");
    });
    assert.deepEqual(await rows(), ["a"]);
  });

  test("a deferred constraint fails the COMMIT", async ({ tx, sql, insert, rows, watch, outcomes }) => {
    await sql.execute(
      "pragma foreign_keys = on; create table child (parent references t deferrable initially deferred)",
    );
    const call = tx.run(async () => (watch(), await insert("a"), sql.update("insert into child values ('none')")));
    await assert.rejects(call, code("constraint-violation"));
    assert.deepEqual([await rows(), outcomes], [[], ["rolledBack"]]);
  });

  test("after SQLite rolls back by itself, nothing autocommits", async ({ tx, sql, insert, rows }) => {
    const call = tx.run(async () => {
      await insert("a");
      await sql.update("insert or rollback into t values ('a')").catch(() => {});
      await assert.rejects(insert("b"), code("unexpected-rollback"));
    });
    await assert.rejects(call, code("unexpected-rollback"));
    await assert.rejects(sql.execute("savepoint s; insert into t values ('c')"), code("illegal-transaction-state"));
    assert.deepEqual(await rows(), []);
  });

  test("triggers, RETURNING and bracketed names work in a transaction", async ({ tx, sql, rows }) => {
    await tx.run(async () => {
      await sql.execute(`create table log ([a?;] text);
        create trigger copy after insert on log begin insert into t values (case when 1 then new.[a?;] end); select 1; end;`);
      assert.equal(await sql.update("insert into log values (?), (?) returning [a?;]", [1, "b"]), 2);
    });
    assert.deepEqual(await rows(), ["1", "b"]);
  });

  test("values keep their meaning, and those that cannot are refused", async ({ sql }) => {
    const echo = async (value: unknown) => (await sql.queryOne("select ? as v", [value])).v;
    for (const value of [null, "", "名", 7, 2 ** 40, 1.5]) assert.equal(await echo(value), value);
    assert.deepEqual([await echo(true), await echo(5n), await echo(new Date(0))], [1, 5, "1970-01-01T00:00:00.000Z"]);
    assert.deepEqual([...((await echo(Uint8Array.of(1, 2))) as Uint8Array)], [1, 2]);
    assert.equal((await sql.queryOne("select cast(? as integer) as v", [2n ** 60n + 1n])).v, 2n ** 60n + 1n);
    for (const value of [{}, [1], NaN, 2n ** 64n, new Date(NaN)])
      await assert.rejects(echo(value), code("invalid-statement"));
  });

  test("a parameter that would get no value is refused", async ({ sql, rows }) => {
    for (const parameter of [":name", "@name", "$name", "$1", "?2", "??"]) {
      const refusal = { code: "invalid-statement", message: /Only a bare \? is supported/ };
      await assert.rejects(sql.update(`insert into t values (${parameter})`), refusal);
    }
    for (const parameter of [":name", "?"])
      await assert.rejects(sql.execute(`insert into t values (${parameter})`), code("invalid-statement"));
    assert.deepEqual(await rows(), []);
    assert.deepEqual(await sql.queryOne("select ':a @b $c ?1' as a$b -- :d"), { a$b: ":a @b $c ?1" });
  });

  test("a deadline that passes during synchronous work still rolls back", async ({ tx, insert, rows }) => {
    const call = tx.run({ timeoutSeconds: 0.01 }, async () => {
      await insert("a");
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    });
    await assert.rejects(call, code("transaction-timeout"));
    assert.deepEqual(await rows(), []);
  });
}

/** Runs every SQLite test on one driver. `connect` gets a file's path, unless the driver has only memory. */
export function testSqlite(
  title: string,
  connect: (file: string) => SqliteDatabase,
  { files = true, transfers = 1000 } = {},
) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "hairspring-sqlite-"));
  let made = 0;
  function opener(file = path.join(folder, `${made++}.db`)) {
    return () => {
      const database = connect(file);
      database.exec("pragma synchronous = off; pragma busy_timeout = 5000");
      return database;
    };
  }
  const target: Target = {
    serial: "integer primary key",
    open() {
      const [open, handles] = [opener(), [] as SqliteDatabase[]];
      const source = sqlite(() => (handles.push(open()), handles.at(-1)!));
      const raw = async (sql: string) => handles[0]!.exec(sql);
      // This fails on a connection that is left lent, read-only or in a transaction.
      const checkClean = () => new SqlTemplate(source).execute("begin immediate; create table clean (a); rollback");
      return { source, raw, checkClean, close: async () => source[Symbol.asyncDispose]() };
    },
  };
  const { test, all } = testsOn(title, target);
  all.after(() => fs.rmSync(folder, { recursive: true }));

  treeTests(test, 348, (line) => !/REQUIRES_NEW|NOT_SUPPORTED/.test(line));
  for (const tests of [nestedTests, lateWorkTests, endingTests, templateTests, oneConnectionTests]) tests(test, target);
  for (const tests of [unawaitedTests, boundCallbackTests, guardTests, statusTests]) tests(test);
  bankTest(test, transfers);

  test("the wait for another transaction is bounded, and closing waits its turn", async () => {
    const source = sqlite(opener(), { waitSeconds: 0.05 });
    const [sql, tx, stuck] = [new SqlTemplate(source), new DataSourceTransactionManager(source), gate()];
    const holder = tx.run(() => stuck.opened);
    await assert.rejects(sql.query("select 1"), code("lock-timeout"));
    const closed = source[Symbol.asyncDispose]();
    stuck.open();
    await Promise.all([holder, closed]);
    await assert.rejects(sql.query("select 1"), code("context-closed"));
  });

  if (files) {
    for (const mode of ["delete", "wal"]) {
      test(`a statement that meets a lock leaves nothing behind, with journal_mode = ${mode}`, async () => {
        const file = path.join(folder, `locked-${mode}.db`);
        const [source, other] = [sqlite(() => connect(file)), connect(file)];
        const [sql, tx] = [new SqlTemplate(source), new DataSourceTransactionManager(source)];
        await sql.execute(`pragma journal_mode = ${mode}; pragma busy_timeout = 0; pragma synchronous = off`);
        await sql.execute("create table t (id integer primary key, v)");
        const write = "insert into t (v) values (?)";
        const writes = [() => sql.update(write, ["lost"]), () => sql.insert(write, ["lost"])];
        const read = () => sql.query("select * from t");
        const locks: [string, (() => Promise<unknown>)[]][] = [["begin immediate", [...writes, () => tx.run(read)]]];
        if (mode === "delete") {
          locks.push(["begin exclusive", [...writes, read, () => tx.run({ readOnly: true }, read)]]);
          // A reader lets a write run, and stops its commit.
          locks.push(["begin; create temp table seen as select * from t", [...writes, () => tx.run(writes[0]!)]]);
        }
        async function checkUsable() {
          await sql.update(write, ["alone"]);
          await tx.run(() => sql.update(write, ["inside"]));
          await read();
          // It needs every lock, and sees only what is committed.
          other.exec("begin exclusive");
          const found = (other.prepare("select v from t") as { all(): { v: string }[] }).all().map(({ v }) => v);
          other.exec("delete from t; commit");
          assert.deepEqual(found, ["alone", "inside"]);
        }
        for (const [lock, attempts] of locks) {
          for (const attempt of attempts) {
            other.exec(lock);
            await assert.rejects(attempt(), code("lock-timeout"));
            other.exec("rollback");
            await checkUsable();
          }
        }
        for (const attempt of writes) {
          await assert.rejects(
            tx.run({ name: "Shop.buy" }, () => tx.run(NOT_SUPPORTED, attempt)),
            OWN_LOCK,
          );
          await tx.run(() => tx.run(NOT_SUPPORTED, read));
          await checkUsable();
        }
        other.close();
        await source[Symbol.asyncDispose]();
      });
    }

    test("a read under the caller's own lock sees what is committed", async ({ tx, insert, rows }) => {
      await insert("a");
      await tx.run(async () => {
        await insert("b");
        assert.deepEqual(await tx.run(NOT_SUPPORTED, rows), ["a"]);
        assert.deepEqual(await tx.run({ ...REQUIRES_NEW, readOnly: true }, rows), ["a"]);
      });
      assert.deepEqual(await rows(), ["a", "b"]);
    });

    test("under a read-only transaction, REQUIRES_NEW can write in WAL mode alone", async ({
      tx,
      sql,
      insert,
      rows,
    }) => {
      const attempt = () =>
        tx.run({ readOnly: true, name: "Shop.buy" }, () => rows().then(() => tx.run(REQUIRES_NEW, () => insert("a"))));
      await assert.rejects(attempt(), OWN_LOCK);
      await sql.query("pragma journal_mode = wal");
      await attempt();
      assert.deepEqual(await rows(), ["a"]);
    });

    test("without a second connection, work under the caller's own lock says why it fails", async () => {
      const shared = opener()();
      for (const open of [opener(":memory:"), () => shared]) {
        const source = sqlite(open);
        const [sql, tx] = [new SqlTemplate(source), new DataSourceTransactionManager(source)];
        await assert.rejects(
          tx.run({ name: "Shop.buy" }, () => tx.run(NOT_SUPPORTED, () => sql.query("select 1"))),
          OWN_LOCK,
        );
        await source[Symbol.asyncDispose]();
      }
    });
  }
  all.run();
}
