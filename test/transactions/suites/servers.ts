// Faults that need a server: PostgreSQL and MySQL.
import assert from "node:assert/strict";
import { currentTransaction } from "hairspring/tx";
import type { startCuttingProxy } from "../../support/cutting-proxy.js";
import { code, gate, NESTED, REQUIRES_NEW, sleep, type Rig, type Target, type Test } from "./rig.js";

export interface Server extends Target {
  proxy: Awaited<ReturnType<typeof startCuttingProxy>>;
  /** Selects the connection's own id as `id`. */
  ownId: string;
  kill(id: number): Promise<unknown>;
  sleepLong: string;
  /** How many connections are running `sleepLong`. */
  sleepers(): Promise<number>;
}

const boom = new Error("boom");

/** Runs two transactions that lock two rows in opposite orders; `second` takes the second lock. */
function deadlock(
  { tx, sql, insert }: Rig,
  definition: object,
  second: (lock: () => Promise<unknown>, label: string) => Promise<unknown>,
) {
  const gates = [gate(), gate()];
  const lock = (row: string) => sql.query("select v from t where v = ? for update", [row]);
  return Promise.allSettled(
    ["a", "b"].map((first, index) =>
      tx.run(definition, async () => {
        await lock(first);
        await insert(`${first}-early`);
        gates[index].open();
        await gates[1 - index].opened;
        await second(() => lock(first === "a" ? "b" : "a"), first);
      }),
    ),
  );
}

const codesOf = (results: PromiseSettledResult<unknown>[]) =>
  results.map((result: any) => result.reason?.code ?? "ok").sort();

export function serverTests(test: Test, server: Server) {
  const killOwn = async ({ sql }: Rig) => server.kill(Number((await sql.queryOne(server.ownId)).id));

  test("a connection killed between statements", async (rig) => {
    const { tx, insert, rows, watch, outcomes } = rig;
    const killed = (rest: () => Promise<unknown>) =>
      tx.run(async () => {
        watch();
        await insert("a");
        await killOwn(rig);
        await sleep(50);
        await rest();
      });
    await assert.rejects(
      killed(() => insert("b")),
      code("connection-lost"),
    );
    await assert.rejects(
      killed(async () => {}),
      code("connection-lost"),
    );
    await assert.rejects(
      killed(() => Promise.reject(boom)),
      (error) => error === boom,
    );
    assert.deepEqual([await rows(), outcomes], [[], ["rolledBack", "rolledBack", "rolledBack"]]);
  });

  test("a connection killed during a statement, with the error swallowed", async ({ tx, sql, insert, rows }) => {
    const call = tx.run(async () => {
      await insert("a");
      const { id } = await sql.queryOne(server.ownId);
      await Promise.all([
        assert.rejects(sql.query(server.sleepLong), code("connection-lost")),
        sleep(30).then(() => server.kill(Number(id))),
      ]);
    });
    await assert.rejects(call, code("unexpected-rollback"));
    assert.deepEqual(await rows(), []);
  });

  for (const [cut, expected] of [
    ["before", []],
    ["after", ["a"]],
  ] as const) {
    test(`a connection cut ${cut} the server reads COMMIT gives "unknown"`, async ({
      tx,
      insert,
      rows,
      watch,
      outcomes,
    }) => {
      const call = tx.run({ retries: 2 }, async () => {
        watch();
        currentTransaction()!.afterCommit(assert.fail);
        await insert("a");
        server.proxy.cutOnce("COMMIT", cut);
      });
      await assert.rejects(call, code("transaction-outcome-unknown"));
      assert.deepEqual([await rows(), outcomes], [expected, ["unknown"]]);
    });
  }

  test("a failing ROLLBACK does not hide the user's error", async ({ tx, insert, rows }) => {
    server.proxy.cutOnce("ROLLBACK", "before");
    await assert.rejects(
      tx.run(() => insert("a").then(() => Promise.reject(boom))),
      (error) => error === boom,
    );
    assert.deepEqual(await rows(), []);
  });

  test("a failing rollback to a savepoint dooms the transaction", async ({ tx, insert, rows }) => {
    server.proxy.cutOnce("ROLLBACK TO", "before");
    const call = tx.run(() =>
      assert.rejects(
        tx.run(NESTED, () => insert("a").then(() => Promise.reject(boom))),
        boom,
      ),
    );
    await assert.rejects(call, code("unexpected-rollback"));
    assert.deepEqual(await rows(), []);
  });

  test("a failing BEGIN runs no work", async ({ tx }) => {
    server.proxy.cutOnce("SERIALIZABLE", "after");
    await assert.rejects(tx.run({ isolation: "SERIALIZABLE" }, assert.fail), code("connection-lost"));
  });

  test(
    "a timeout cancels the running statement, though the pool is empty",
    async ({ tx, sql, insert, rows }) => {
      let statement!: Promise<unknown>;
      const call = tx.run({ timeoutSeconds: 0.2 }, () =>
        insert("a").then(() => (statement = sql.query(server.sleepLong))),
      );
      await assert.rejects(call, code("transaction-timeout"));
      assert.equal(await server.sleepers(), 0);
      await assert.rejects(statement, code("transaction-timeout"));
      await insert("a");
      assert.deepEqual(await rows(), ["a"]);
    },
    { size: 1 },
  );

  test(
    "REQUIRES_NEW on an exhausted pool gives up, and names the outer transaction",
    async ({ tx, insert, rows }) => {
      for (const propagation of ["REQUIRES_NEW", "NOT_SUPPORTED"] as const) {
        const call = tx.run({ name: "Shop.buy" }, () => tx.run({ propagation }, () => insert("a")));
        await assert.rejects(call, { code: "pool-exhausted", message: /Shop\.buy/ });
      }
      assert.deepEqual(await rows(), []);
    },
    { size: 1, waitSeconds: 0.05 },
  );

  test("isolation decides what a second read sees", async ({ tx, insert, rows }) => {
    const seesNewRow = (isolation: "READ_COMMITTED" | "REPEATABLE_READ") =>
      tx.run({ isolation }, async () => {
        await rows();
        await tx.run(REQUIRES_NEW, () => insert(isolation));
        return (await rows()).includes(isolation);
      });
    assert.deepEqual([await seesNewRow("READ_COMMITTED"), await seesNewRow("REPEATABLE_READ")], [true, false]);
  });

  test("a deadlock has its code", async (rig) => {
    await rig.sql.execute("insert into t values ('a'), ('b')");
    assert.deepEqual(codesOf(await deadlock(rig, {}, (lock) => lock())), ["deadlock", "ok"]);
  });

  test("after a swallowed deadlock nothing commits, and nothing autocommits", async (rig) => {
    for (const goesOn of [true, false]) {
      await rig.sql.execute("delete from t; insert into t values ('a'), ('b')");
      const results = await deadlock(rig, {}, (lock, label) =>
        lock()
          .catch(() => {})
          .then(() => goesOn && rig.insert(`${label}-late`)),
      );
      assert.deepEqual(codesOf(results), ["ok", "unexpected-rollback"]);
      const winner = results[0].status === "fulfilled" ? "a" : "b";
      assert.deepEqual(
        (await rig.rows()).filter((row) => row.length > 1),
        [`${winner}-early`, ...(goesOn ? [`${winner}-late`] : [])],
      );
    }
  });

  test("retries repeat the loser of a deadlock, even from inside NESTED or behind another error", async (rig) => {
    for (const second of [
      (lock: () => Promise<unknown>) => rig.tx.run(NESTED, lock),
      (lock: () => Promise<unknown>) => lock().catch(() => Promise.reject(boom)),
    ]) {
      await rig.sql.execute("delete from t; insert into t values ('a'), ('b')");
      assert.deepEqual(codesOf(await deadlock(rig, { retries: 5 }, second)), ["ok", "ok"]);
      assert.deepEqual(await rig.rows(), ["a", "a-early", "b", "b-early"]);
    }
  });
}
