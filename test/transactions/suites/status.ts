// What `currentTransaction()` gives, on any store.
import assert from "node:assert/strict";
import { currentTransaction } from "hairspring/tx";
import { code, gate, NESTED, type Rig } from "./rig.js";

const boom = new Error("boom");
const fail = () => Promise.reject(boom);
const ILLEGAL = code("illegal-transaction-state");

type Store = Pick<Rig, "tx" | "insert" | "rows">;

export function statusTests(test: (name: string, body: (store: Store) => Promise<void>) => void) {
  test("a status is completed once its call has ended", async ({ tx }) => {
    const status = await tx.run(async () => {
      const own = currentTransaction()!;
      const [joined, nested] = [
        await tx.run(async () => currentTransaction()!),
        await tx.run(NESTED, async () => currentTransaction()!),
      ];
      assert.deepEqual([own.isCompleted, joined.isCompleted, nested.isCompleted], [false, true, true]);
      own.beforeCommit(() => assert.equal(own.isCompleted, false));
      own.afterCommit(() => assert.equal(own.isCompleted, true));
      assert.equal(currentTransaction(), own);
      return own;
    });
    assert.equal(status.isCompleted, true);
    await assert.rejects(status.createSavepoint(), code("transaction-finished"));
  });

  test("a savepoint outlasts a rollback to it, and those after it do not", async ({ tx, insert, rows }) => {
    await tx.run(async () => {
      const status = currentTransaction()!;
      await insert("a");
      const first = await status.createSavepoint();
      await insert("x");
      const second = await status.createSavepoint();
      await status.rollbackToSavepoint(first);
      await assert.rejects(status.rollbackToSavepoint(second), ILLEGAL);
      await insert("y");
      await status.rollbackToSavepoint(first);
      await insert("b");
      await status.releaseSavepoint(first);
      await assert.rejects(status.releaseSavepoint(first), ILLEGAL);
      await status.createSavepoint();
      await insert("c");
    });
    assert.deepEqual(await rows(), ["a", "b", "c"]);
  });

  test("a rollback to a savepoint clears the failure of a joined call", async ({ tx, insert, rows }) => {
    await tx.run(() =>
      tx.run(async () => {
        const status = currentTransaction()!;
        await insert("a");
        const savepoint = await status.createSavepoint();
        await assert.rejects(tx.run(() => insert("a").then(fail)));
        await assert.rejects(status.createSavepoint(), ILLEGAL);
        await status.rollbackToSavepoint(savepoint);
        await insert("b");
      }),
    );
    assert.deepEqual(await rows(), ["a", "b"]);
  });

  test("a savepoint belongs to its own NESTED call or transaction", async ({ tx, insert, rows }) => {
    await tx.run(async () => {
      const outer = await currentTransaction()!.createSavepoint();
      const inner = await tx.run(NESTED, async () => {
        await assert.rejects(currentTransaction()!.rollbackToSavepoint(outer), ILLEGAL);
        await insert("a");
        return currentTransaction()!.createSavepoint();
      });
      await assert.rejects(currentTransaction()!.rollbackToSavepoint(inner), ILLEGAL);
    });
    assert.deepEqual(await rows(), ["a"]);
  });

  test("a rollback to a savepoint never leaves half of a sibling", async ({ tx, insert, rows }) => {
    const [debited, undone] = [gate(), gate()];
    const call = tx.run(async () => {
      const savepoint = await currentTransaction()!.createSavepoint();
      await Promise.all([
        tx.run(async () => (await insert("debit"), debited.open(), await undone.opened, insert("credit"))),
        debited.opened.then(() => currentTransaction()!.rollbackToSavepoint(savepoint)).then(undone.open),
      ]);
    });
    await assert.rejects(call, { code: "unexpected-rollback", message: /ran beside it/ });
    assert.deepEqual(await rows(), []);
  });
}
