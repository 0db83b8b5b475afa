import assert from "node:assert/strict";
import pg from "pg";
import Cursor from "pg-cursor";
import { postgres, transactionAwarePool, transactionAwarePrisma } from "hairspring/sql/postgres";
import { postgresServer } from "../../test/transactions/suites/postgres-server.js";
import { code, gate, NESTED, REQUIRES_NEW, sleep, testsOn, type Rig } from "../../test/transactions/suites/rig.js";
import { openPrisma, openTypeOrm, orms, type Orm } from "./orms.js";

// This folder's own copy of pg, which is the one that the ORMs load.
const server = await postgresServer(pg.Pool);
const { test, all } = testsOn("ORMs", server);
all.after(() => server.stop());

const boom = new Error("boom");
const fail = () => Promise.reject(boom);
const isBoom = (error: unknown) => error === boom;
/** An ORM may wrap the error that the pool gave it. */
const says = (text: RegExp) => (error: any) => text.test(`${error.message} ${error.cause?.message}`);

for (const [name, open] of Object.entries(orms)) {
  const each = (title: string, body: (orm: Orm, rig: Rig) => Promise<unknown>, expected: string[], size = 5) =>
    test(
      `${name}: ${title}`,
      async (rig) => {
        await body(await open(server.latestPool()), rig);
        assert.deepEqual(await rig.rows(), expected);
      },
      { size },
    );

  each(
    "commits and rolls back together with SqlTemplate, on one connection",
    async (orm, { tx, insert, rows }) => {
      await tx.run(async () => {
        await Promise.all([orm.insert("a"), insert("b")]);
        assert.deepEqual([await orm.has("b"), await rows()], [true, ["a", "b"]]);
      });
      await assert.rejects(
        tx.run(async () => (await orm.insert("x"), await insert("y"), fail())),
        isBoom,
      );
      await orm.insert("c");
    },
    ["a", "b", "c"],
    1,
  );

  each(
    "a lazy query that is returned, not awaited, is still inside",
    async (orm, { tx }) => {
      await assert.rejects(
        tx.run({ readOnly: true }, () => orm.insert("x") as Promise<unknown>),
        says(/read-only/),
      );
    },
    [],
  );

  each(
    "NESTED and REQUIRES_NEW",
    async (orm, { tx }) => {
      const outer = tx.run(async () => {
        await orm.insert("x");
        await tx.run(REQUIRES_NEW, async () => {
          assert.equal(await orm.has("x"), false);
          await assert.rejects(
            tx.run(NESTED, async () => (await orm.insert("y"), fail())),
            isBoom,
          );
          await tx.run(NESTED, async () => orm.insert("a"));
        });
        throw boom;
      });
      await assert.rejects(outer, isBoom);
    },
    ["a"],
  );

  each(
    "late use never autocommits",
    async (orm, { tx }) => {
      const { open, opened } = gate();
      const late = await tx.run(async () => [
        opened.then(() => orm.insert("x")),
        opened.then(() => orm.transaction((own) => Promise.resolve(own.insert("y")))),
      ]);
      open();
      await Promise.all(late.map((work) => assert.rejects(work, says(/outlived its transaction/))));
    },
    [],
  );

  each(
    "concurrent transactions see only their own work",
    async (orm, { tx }) => {
      const gates = [gate(), gate()];
      const both = Promise.all(gates.map(({ opened }) => opened));
      const seen = ["a", "b"].map((label, index) =>
        tx.run(async () => {
          await orm.insert(label);
          gates[index].open();
          await both;
          return orm.has(label);
        }),
      );
      assert.deepEqual(await Promise.all(seen), [true, true]);
    },
    ["a", "b"],
  );

  each(
    "its own transaction() is a savepoint in ours",
    async (orm, { tx, insert }) => {
      const own = (label: string, ok: boolean) =>
        orm.transaction(async (handle) => {
          await handle.insert(label);
          await sleep(2);
          if (!ok) throw boom;
        });
      await assert.rejects(
        tx.run(() => own("x", true).then(fail)),
        isBoom,
      );
      await tx.run(async () => {
        await Promise.allSettled([own("y", false), own("a", true), own("z", false)]);
        await assert.rejects(own("a", true));
        await orm.transaction(async (handle) =>
          Promise.all([handle.insert("b"), insert("c"), tx.run(NESTED, () => insert("d"))]),
        );
      });
    },
    ["a", "b", "c", "d"],
    1,
  );

  each(
    "its own rollback never takes other work with it unnoticed",
    async (orm, { tx, insert }) => {
      const { open, opened } = gate();
      const call = tx.run(() => {
        const sibling = opened.then(() => insert("x"));
        return assert.rejects(
          orm.transaction(() => (open(), sibling.then(fail))),
          isBoom,
        );
      });
      await assert.rejects(call, code("unexpected-rollback"));
    },
    [],
  );

  each(
    "its own transaction() cannot ask for more isolation than ours has",
    async (orm, { tx }) => {
      const strict = () => orm.transaction(async (handle) => handle.insert("a"), true);
      await assert.rejects(tx.run(strict), says(/ISOLATION LEVEL/));
      await tx.run({ isolation: "SERIALIZABLE" }, strict);
    },
    ["a"],
  );

  each(
    "its own transaction() works outside ours",
    async (orm) => {
      await assert.rejects(
        orm.transaction(async (handle) => (await handle.insert("x"), fail())),
        isBoom,
      );
      await orm.transaction(async (handle) => handle.insert("a"), true);
    },
    ["a"],
  );

  each(
    "a swallowed error rolls everything back",
    async (orm, { tx }) => {
      const call = tx.run(async () => {
        await orm.insert("x");
        await assert.rejects(async () => orm.insert("x"), says(/duplicate key|Unique constraint/));
      });
      await assert.rejects(call, code("unexpected-rollback"));
    },
    [],
  );

  each(
    "a serialization failure is retried, whatever the ORM makes of the error",
    async (orm, { tx }) => {
      const gates = [gate(), gate()];
      let attempts = 0;
      await Promise.all(
        ["a", "b"].map((label, index) =>
          tx.run({ isolation: "SERIALIZABLE", retries: 5 }, async () => {
            attempts++;
            await orm.has(label === "a" ? "b" : "a");
            gates[index].open();
            await gates[1 - index].opened;
            await orm.insert(label);
          }),
        ),
      );
      assert.ok(attempts > 2);
    },
    ["a", "b"],
  );
}

test("Prisma: batches of one tick stay with their own callers", async ({ tx, rows }) => {
  const prisma = transactionAwarePrisma(openPrisma(server.latestPool())).$extends({});
  const batch = (v: string) => prisma.$transaction([prisma.row.create({ data: { v } })]);
  const [inside, go] = [gate(), gate()];
  await prisma.$connect();
  const failing = tx.run(
    () => (
      inside.open(),
      go.opened
        .then(() => batch("x"))
        .then(() => sleep(50))
        .then(fail)
    ),
  );
  await inside.opened;
  const alone = go.opened.then(() => batch("a"));
  go.open();
  await Promise.all([assert.rejects(failing, isBoom), alone]);
  assert.deepEqual(await rows(), ["a"]);
  assert.throws(() => transactionAwarePrisma({}), code("invalid-data-source"));
});

test("TypeORM: save, inner savepoints, and a query runner that is older than the transaction", async ({ tx, rows }) => {
  const source = await openTypeOrm(server.latestPool());
  const runner = source.createQueryRunner();
  await runner.connect();
  await assert.rejects(
    tx.run(() => runner.manager.save("t", { v: "x" }).then(fail)),
    isBoom,
  );
  await tx.run(() =>
    source.transaction(async (outer) => {
      await outer.save("t", { v: "a" });
      await assert.rejects(
        outer.transaction((inner) => inner.save("t", { v: "y" }).then(fail)),
        isBoom,
      );
    }),
  );
  await runner.release();
  await source.destroy();
  assert.deepEqual(await rows(), ["a"]);
});

test("the pool refuses what it cannot do safely", async ({ tx, source, rows }) => {
  const pool = transactionAwarePool(server.latestPool());
  assert.equal(postgres(pool), source);
  assert.throws(() => new pg.Pool(pool).connect(), code("invalid-data-source"));
  await assert.rejects(pool.query("begin"), code("illegal-transaction-state"));
  const client = await pool.connect();
  const cursor = client.query(new Cursor("select 1 as a"));
  assert.deepEqual(await cursor.read(5), [{ a: 1 }]);
  await tx.run(async () => {
    assert.throws(() => client.query(new Cursor("select 1")), code("illegal-transaction-state"));
    for (const text of ["commit", "begin", "select 1; commit"])
      await assert.rejects(pool.query(text), code("illegal-transaction-state"));
  });
  await client.query("begin; insert into t values ('x')");
  client.release();
  const unawaited = tx.run(async () => void (await (await pool.connect()).query("begin")));
  await assert.rejects(unawaited, code("unexpected-rollback"));
  assert.deepEqual(await rows(), []);
});

all.run();
