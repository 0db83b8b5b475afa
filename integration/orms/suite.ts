// What every ORM must do on every database that it is offered for, with and without its adapter.
import assert from "node:assert/strict";
import { currentTransaction } from "hairspring/tx";
import { code, gate, NESTED, REQUIRES_NEW, sleep, unhandled } from "../../test/transactions/suites/rig.js";
import type { Rig, Test } from "../../test/transactions/suites/rig.js";
import type { Open, Orm } from "./clients.js";

export const boom = new Error("boom");
export const fail = () => Promise.reject(boom);
export const isBoom = (error: unknown) => error === boom;
/** An ORM may wrap the error that the pool gave it. */
export const says = (text: RegExp) => (error: any) => text.test(`${error.message} ${error.cause?.message}`);

export interface Platform {
  dialect: "postgres" | "mysql" | "sqlite";
  /** What the clients are built on. */
  base(rig: Rig): unknown;
  proxy?: { decide(request: string): unknown };
}

type Each = (
  title: string,
  body: (orm: Orm, rig: Rig) => Promise<unknown>,
  expected: string[],
  options?: Parameters<Test>[2],
) => void;

export function ormTests(test: Test, clients: Record<string, Open>, platform: Platform) {
  for (const [name, open] of Object.entries(clients)) {
    for (const adapted of [false, true]) {
      const each: Each = (title, body, expected, options) =>
        test(
          `${name}${adapted ? ", adapted" : ""}: ${title}`,
          async (rig) => {
            const opening = () => open(platform.base(rig), adapted ? rig.tx : undefined);
            await body(await rig.tx.run({ propagation: "NOT_SUPPORTED" }, opening), rig);
            assert.deepEqual(await rig.rows(), expected);
          },
          options,
        );
      // On SQLite, Drizzle has no transaction() without its adapter.
      if (!adapted && name === "Drizzle" && platform.dialect === "sqlite") continue;
      joiningTests(each, platform);
      if (platform.dialect !== "sqlite") concurrencyTests(each, platform);
      if (adapted) adapterTests(each, platform);
      else unadaptedTests(each);
    }
  }
}

function joiningTests(each: Each, { dialect }: Platform) {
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
    { size: 1 },
  );

  each(
    "a lazy query that is returned, not awaited, is still inside",
    async (orm, { tx }) => {
      await assert.rejects(
        tx.run({ readOnly: true }, () => orm.insert("x") as Promise<unknown>),
        says(/read.?only/i),
      );
    },
    [],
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
    { size: 1 },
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
    "a swallowed error costs everything on PostgreSQL, and elsewhere its statement",
    async (orm, { tx }) => {
      const call = tx.run(async () => {
        await orm.insert("x");
        await assert.rejects(async () => orm.insert("x"), says(/duplicate|unique/i));
      });
      await (dialect === "postgres" ? assert.rejects(call, code("unexpected-rollback")) : call);
    },
    dialect === "postgres" ? [] : ["x"],
  );

  each(
    "NESTED undoes only its own work",
    (orm, { tx }) =>
      tx.run(async () => {
        await assert.rejects(
          tx.run(NESTED, async () => (await orm.insert("x"), fail())),
          isBoom,
        );
        await orm.transaction((handle) => tx.run(NESTED, async () => handle.insert("a")));
      }),
    ["a"],
  );

  each(
    "a statement that fails and is not awaited keeps the rest from committing",
    async (orm, { tx }) => {
      const call = tx.run(async () => {
        await orm.insert("x");
        void (async () => orm.insert("x"))();
        while (unhandled.length === 0) await sleep(5);
      });
      await assert.rejects(call, code("unexpected-rollback"));
      unhandled.length = 0;
    },
    [],
  );

  each(
    "the guard refuses its writes outside a transactional call",
    async (orm, { tx }) => {
      await assert.rejects(async () => orm.insert("x"), says(/guarded/));
      assert.equal(await orm.has("x"), false);
      await tx.run(() => orm.transaction(async (handle) => handle.insert("a")));
      await tx.run({ propagation: "NOT_SUPPORTED" }, async () => orm.insert("b"));
    },
    ["a", "b"],
    { guard: true },
  );

  each(
    "a stream sees the transaction, lets its reader write, and may be left early",
    async (orm, { tx, sql, insert }) => {
      if (!orm.stream) return;
      const labels = Array.from({ length: 3000 }, (_, index) => `${"r".repeat(30)}${1000 + index}`);
      async function read(step: (count: number) => unknown) {
        const seen: string[] = [];
        for await (const { v } of await orm.stream!()) if ((seen.push(v), await step(seen.length)) === "stop") break;
        return seen;
      }
      await tx.run(async () => {
        await sql.update(`insert into t values ('${labels.join("'), ('")}')`);
        assert.deepEqual(await read(async (count) => count % 1000 === 1 && insert(`a${count}`)), labels);
      });
      assert.equal((await read(() => {})).length, 3003);
      await tx.run(async () => {
        assert.deepEqual(await read(() => "stop"), ["a1"]);
      });
      await tx.run(() => sql.update("delete from t"));
    },
    [],
    { guard: true },
  );
}

function concurrencyTests(each: Each, { proxy }: Platform) {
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
    "its own transaction() cannot ask for more isolation than ours has",
    async (orm, { tx }) => {
      const strict = () => orm.transaction(async (handle) => handle.insert("a"), true);
      await assert.rejects(tx.run(strict), says(/ISOLATION LEVEL/));
      await tx.run({ isolation: "SERIALIZABLE" }, strict);
    },
    ["a"],
  );

  each(
    "a serialization failure or a deadlock is retried, whatever the ORM makes of the error",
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

  each(
    "a transactional call sends BEGIN, its statement and COMMIT",
    async (orm, { tx }) => {
      await orm.insert("a");
      assert.equal(await countRequests(proxy!, () => tx.run(async () => orm.insert("b"))), 3);
    },
    ["a", "b"],
  );
}

async function countRequests(proxy: NonNullable<Platform["proxy"]>, work: () => Promise<unknown>) {
  let requests = 0;
  proxy.decide = () => void requests++;
  await work().finally(() => (proxy.decide = () => undefined));
  return requests;
}

function unadaptedTests(each: Each) {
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
}

function adapterTests(each: Each, { proxy }: Platform) {
  each(
    "a transactional call joins its outermost transaction",
    async (orm, { tx, insert }) => {
      const announced: string[] = [];
      const service = (label: string) =>
        tx.run({ propagation: "MANDATORY" }, async () => {
          currentTransaction()!.afterCommit(() => announced.push(label));
          await Promise.all([orm.insert(label), insert(`${label}2`)]);
        });
      await assert.rejects(
        orm.transaction(() => service("x").then(fail)),
        isBoom,
      );
      const seen = await orm.transaction((handle) => service("a").then(() => handle.has("a2")), true);
      assert.deepEqual([seen, announced], [true, ["a"]]);
    },
    ["a", "a2"],
    { size: 1, guard: true },
  );

  each(
    "its own transaction() is a NESTED call, whichever way its statements come",
    (orm, { tx, insert }) =>
      tx.run(async () => {
        const { open, opened } = gate();
        const sibling = opened.then(() => insert("a"));
        await assert.rejects(
          orm.transaction(async () => (open(), await orm.insert("x"), await sleep(5), fail())),
          isBoom,
        );
        await sibling;
        await orm.transaction((outer) =>
          orm.transaction(async (inner) => (await outer.insert("b"), inner.insert("c"))),
        );
      }),
    ["a", "b", "c"],
    { size: 1 },
  );

  if (!proxy) return;
  each(
    "its outermost transaction sends BEGIN, its statement and COMMIT",
    async (orm) => {
      await orm.insert("a");
      assert.equal(await countRequests(proxy, () => orm.transaction(async (handle) => handle.insert("b"))), 3);
    },
    ["a", "b"],
  );
}
