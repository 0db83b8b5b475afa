// A store of the user's own, written against the public driver interface alone.
import assert from "node:assert/strict";
import { test } from "uvu";
import { currentTransaction, DriverTransactionManager, useStore } from "hairspring/tx";
import type { DriverTransaction, TransactionDefinition, TransactionDriver } from "hairspring/tx";
import { code, gate, NESTED } from "./suites/rig.js";
import { statusTests } from "./suites/status.js";
import { playTrees } from "./suites/trees.js";

type Draft = DriverTransaction & { added: string[] };

function openStore(changes: Partial<DriverTransaction> = {}) {
  const committed: string[] = [];
  const driver: TransactionDriver<Draft> = {
    async begin() {
      const added: string[] = [];
      return {
        added,
        commit: async () => void committed.push(...added),
        rollback: async () => {},
        async savepoint() {
          const { length } = added;
          return { release: async () => {}, rollback: async () => void (added.length = length) };
        },
        ...changes,
      };
    },
  };
  return {
    tx: new DriverTransactionManager(driver, { waitSeconds: 0.2 }),
    clear: async () => void (committed.length = 0),
    insert: (label: string) =>
      useStore(driver, { inside: async ({ added }) => added.push(label), outside: async () => committed.push(label) }),
    rows: () =>
      useStore(driver, {
        inside: async ({ added }) => [...committed, ...added].sort(),
        outside: async () => committed.toSorted(),
      }),
  };
}

const boom = new Error("boom");
const fail = () => Promise.reject(boom);

test("every call tree ends as it does in Spring", () => playTrees(openStore(), 745));

statusTests((name, body) => test(name, () => body(openStore() as any)));

test("two stores keep their transactions apart", async () => {
  const [first, second] = [openStore(), openStore()];
  const outer = first.tx.run(async () => {
    await second.insert("alone");
    await second.tx.run(async () => {
      assert.equal(currentTransaction()!.isNew, true);
      await Promise.all([first.insert("x"), second.insert("a")]);
    });
    throw boom;
  });
  await assert.rejects(outer, boom);
  assert.deepEqual([await first.rows(), await second.rows()], [[], ["a", "alone"]]);
});

test("work that a joined call did not await keeps the rest from committing", async () => {
  for (const amounts of [[1], [1, 2, 3]]) {
    const { tx, insert, rows } = openStore();
    const pay = async (n: number) => (await insert(`debit ${n}`), await insert(`credit ${n}`));
    const payAll = async () => amounts.forEach((n) => pay(n).catch(() => {}));
    await assert.rejects(
      tx.run(() => tx.run(payAll)),
      code("unexpected-rollback"),
    );
    assert.deepEqual(await rows(), []);
  }
});

test("without savepoints, NESTED is refused inside a transaction", async () => {
  const { tx, insert, rows } = openStore({ savepoint: undefined });
  await tx.run(NESTED, async () => {
    await insert("a");
    await assert.rejects(tx.run(NESTED, assert.fail), code("illegal-transaction-state"));
    await assert.rejects(currentTransaction()!.createSavepoint(), code("illegal-transaction-state"));
  });
  assert.deepEqual(await rows(), ["a"]);
});

test("a commit that fails is unknown, unless the store says that it rolled back", async () => {
  const work = async () => {};
  await assert.rejects(openStore({ commit: fail }).tx.run(work), { code: "transaction-outcome-unknown", cause: boom });
  await assert.rejects(openStore({ commit: fail, rolledBack: true }).tx.run(work), boom);
});

test("without abort, a timeout rolls back", async () => {
  let rollbacks = 0;
  const { tx } = openStore({ rollback: async () => void rollbacks++ });
  await assert.rejects(
    tx.run({ timeoutSeconds: 0.01 }, () => gate().opened),
    code("transaction-timeout"),
  );
  assert.equal(rollbacks, 1);
});

test("retries stop at their number, and only the call that began repeats", async () => {
  const { tx } = openStore({ isRetryable: (error) => error === boom });
  let attempts = 0;
  await assert.rejects(
    tx.run({ retries: 2 }, () => tx.run({ retries: 5 }, () => (attempts++, fail()))),
    boom,
  );
  assert.equal(attempts, 3);
});

test("a definition that makes no sense runs nothing", async () => {
  const { tx } = openStore();
  const wrong = [
    { propagation: "REQUIRE" },
    { isolation: "serializable" },
    { timeoutSeconds: 0 },
    { retries: 1.5 },
    { rollbackFor: Error },
    { readonly: true },
  ];
  for (const definition of wrong) {
    await assert.rejects(
      tx.run(definition as TransactionDefinition, assert.fail),
      code("invalid-transaction-definition"),
    );
  }
});

test.run();
