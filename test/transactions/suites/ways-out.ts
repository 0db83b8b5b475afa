// Callbacks, queues and the driver's own pool, which would take work out of its transaction.
import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { PassThrough, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { bindToScope } from "hairspring";
import { guarded } from "hairspring/sql";
import { currentTransaction, DriverTransactionManager } from "hairspring/tx";
import { code, gate, NESTED, sleep, type Test } from "./rig.js";

const boom = new Error("boom");
const fail = () => Promise.reject(boom);
const NOT_SUPPORTED = { propagation: "NOT_SUPPORTED" } as const;
const otherStore = () =>
  new DriverTransactionManager({ begin: async () => ({ commit: async () => {}, rollback: async () => {} }) });

export function boundCallbackTests(test: Test) {
  test("a stream's bound callback writes in the transaction", async ({ tx, insert, rows }) => {
    const [upload, piping] = [new PassThrough(), gate()];
    void piping.opened.then(() => sleep(5)).then(() => upload.end("a"));
    const call = tx.run(async () => {
      const write = (chunk: Buffer, _: unknown, next: any) => void insert(String(chunk)).then(() => next(), next);
      piping.open();
      await pipeline(upload, new Writable({ write: bindToScope(write) }));
      assert.deepEqual(await rows(), ["a"]);
      throw boom;
    });
    await assert.rejects(call, boom);
    assert.deepEqual(await rows(), []);
  });

  test("once its transaction has ended, a bound callback runs as it is called", async ({ tx, insert, rows }) => {
    const [afterCommit, fromNone] = [await tx.run(async () => bindToScope(insert)), bindToScope(insert)];
    await afterCommit("a");
    await assert.rejects(
      tx.run(() => Promise.all([afterCommit("x"), fromNone("y")]).then(fail)),
      boom,
    );
    assert.deepEqual(await rows(), ["a"]);
  });

  test("a callback that was bound in a NESTED call stays in the transaction after it", async ({ tx, insert, rows }) => {
    const [ready, done] = [gate(), gate()];
    let kept!: typeof insert;
    let undone!: typeof insert;
    const late = ready.opened.then(() => Promise.all([kept("x"), undone("y")])).finally(done.open);
    const call = tx.run(async () => {
      kept = await tx.run(NESTED, () => tx.run(async () => bindToScope(insert)));
      await tx.run(NESTED, () => ((undone = bindToScope(insert)), fail())).catch(() => {});
      ready.open();
      await done.opened;
      assert.deepEqual(await rows(), ["x", "y"]);
      throw boom;
    });
    await Promise.all([assert.rejects(call, boom), late]);
    assert.deepEqual(await rows(), []);
  });

  test("a bound callback keeps a transaction that outlasts one on another store", async ({ tx, insert, rows }) => {
    const [feed, listening, heard] = [new EventEmitter(), gate(), gate()];
    void listening.opened.then(() => feed.emit("value", "a"));
    const call = tx.run(async () => {
      await otherStore().run(async () =>
        feed.on(
          "value",
          bindToScope((value) => insert(value).then(heard.open)),
        ),
      );
      listening.open();
      await heard.opened.then(fail);
    });
    await assert.rejects(call, boom);
    assert.deepEqual(await rows(), []);
  });

  test(
    "under the guard, a callback of a transaction that rolled back is refused",
    async ({ tx, insert, rows }) => {
      const save = (label: string) => tx.run(() => insert(label));
      let failed!: typeof save;
      await tx.run(() => ((failed = bindToScope(save)), fail())).catch(() => {});
      await assert.rejects(failed("x"), code("transaction-finished"));
      const [committed, alone] = [
        await tx.run(async () => bindToScope(save)),
        await tx.run(NOT_SUPPORTED, async () => bindToScope(insert)),
      ];
      await committed("a");
      await alone("b");
      assert.deepEqual(await rows(), ["a", "b"]);
    },
    { guard: true },
  );
}

export function guardTests(test: Test) {
  test(
    "the guard refuses a write outside any transactional call",
    async ({ tx, sql, source, insert, rows }) => {
      assert.equal(guarded(source), source);
      for (const write of [
        () => insert("x"),
        () => sql.batch("insert into t values (?)", [["x"]]),
        () => sql.execute("select 1; /* ; */ delete from t"),
        () => sql.query("with old as (select 1) update t set v = 'x'"),
        () => sql.query("with gone as (delete from t returning v) select * from gone"),
        () => sql.query("select * into copied from t"),
        () => sql.query("explain analyze delete from t"),
        () => sql.execute("call anything()"),
        () => sql.execute("drop table t"),
        () => otherStore().run(() => insert("x")),
      ]) {
        await assert.rejects(write(), code("transaction-required"), String(write));
      }
      await sql.query("/* delete */ with a as (select '; insert into' as b) select b from a -- update");
      await sql.query("explain select * from t");
      await tx.run(NOT_SUPPORTED, () => insert("a"));
      await tx.run(async () => {
        await insert("b");
        currentTransaction()!.afterCommit(() => insert("c"));
      });
      assert.deepEqual(await rows(), ["a", "b", "c"]);
    },
    { guard: true },
  );

  test(
    "the guard refuses the driver's own pool inside a transaction",
    async ({ tx, raw, insert, rows }) => {
      await assert.rejects(
        tx.run(() => raw("insert into t values ('x')")),
        code("transaction-bypassed"),
      );
      await assert.rejects(
        tx.run(() => insert("x").then(() => raw("insert into t values ('y')").catch(() => {}))),
        (error: any) => error.code === "unexpected-rollback" && error.cause.code === "transaction-bypassed",
      );
      await raw("insert into t values ('a')");
      await tx.run(NOT_SUPPORTED, () => raw("insert into t values ('b')"));
      assert.deepEqual(await rows(), ["a", "b"]);
    },
    { guard: true },
  );
}

/** These need two transactions at once. */
export function sharedPoolTests(test: Test) {
  test("bound tasks on a shared queue stay in their own transactions", async ({ tx, insert, rows }) => {
    const tasks: (() => Promise<unknown>)[] = [];
    const [queued, done] = [gate(), gate()];
    const failing = tx.run(async () => {
      await queued.opened;
      await insert("x");
      for (const task of tasks) await task();
      done.open();
      throw boom;
    });
    const other = tx.run(() => (tasks.push(bindToScope(() => insert("a"))), queued.open(), done.opened));
    await Promise.all([assert.rejects(failing, boom), other]);
    assert.deepEqual(await rows(), ["a"]);
  });

  test(
    "the guard lets through a second connection, and those who wait for one that a timeout destroys",
    async ({ tx, raw, insert, rows }) => {
      await tx.run(() => tx.run({ propagation: "REQUIRES_NEW" }, () => insert("a")));
      await tx.run(() => tx.run(NOT_SUPPORTED, () => insert("b")));
      const [started, held] = [gate(), gate()];
      const waiting = started.opened.then(() =>
        Promise.all([raw("insert into t values ('c')"), tx.run(() => insert("d"))]),
      );
      await tx.run(async () => {
        const slow = tx.run({ propagation: "REQUIRES_NEW", timeoutSeconds: 0.05 }, () => (started.open(), held.opened));
        await assert.rejects(slow, code("transaction-timeout"));
      });
      await waiting;
      assert.deepEqual(await rows(), ["a", "b", "c", "d"]);
    },
    { guard: true, size: 2 },
  );
}
