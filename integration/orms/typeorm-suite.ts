import assert from "node:assert/strict";
import { code, NESTED, REQUIRES_NEW, type Test } from "../../test/transactions/suites/rig.js";
import { openTypeOrm, Row } from "./clients.js";
import { fail, isBoom, says } from "./suite.js";

export function typeOrmTests(test: Test, pool: () => unknown) {
  for (const adapted of [false, true]) {
    test(`TypeORM${adapted ? ", adapted" : ""}: inner savepoints, and a runner that is older than the transaction`, async ({
      tx,
      rows,
    }) => {
      const source = await openTypeOrm(pool(), adapted ? tx : undefined);
      const runner = source.createQueryRunner();
      await runner.connect();
      await assert.rejects(
        tx.run(() => runner.manager.save("t", { v: "x" }).then(fail)),
        isBoom,
      );
      await tx.run(() =>
        source.transaction(async (outer) => {
          await outer.save("t", { v: "a" });
          await source.manager.insert(Row, { v: "b" });
          await assert.rejects(
            outer.transaction((inner) => inner.save("t", { v: "y" }).then(fail)),
            isBoom,
          );
        }),
      );
      await runner.release();
      await source.destroy();
      assert.deepEqual(await rows(), ["a", "b"]);
    });
  }

  test("TypeORM: a pessimistic lock is held until the transaction ends", async ({ tx, sql, insert }) => {
    const entities = (await openTypeOrm(pool(), tx)).getRepository(Row);
    const lock = () => entities.findOne({ where: { v: "a" }, lock: { mode: "pessimistic_write" } });
    const rival = () => tx.run(REQUIRES_NEW, () => sql.query("select v from t where v = 'a' for update nowait"));
    await insert("a");
    await tx.run(async () => {
      assert.deepEqual(await lock(), { v: "a" });
      await assert.rejects(rival(), code("lock-timeout"));
    });
    await rival();
    await assert.rejects(lock(), says(/open transaction is required/));
  });

  test("TypeORM: subscribers hear of the real outcome, and may write", async ({ tx, rows }) => {
    const source = await openTypeOrm(pool(), tx);
    const entities = source.getRepository(Row);
    const heard: string[] = [];
    source.subscribers.push({
      async afterInsert({ entity: { v }, queryRunner }) {
        queryRunner.data.label = v;
        if (v.length === 1) await entities.save({ v: `${v}-audit` });
      },
      async afterTransactionCommit({ queryRunner: { data }, manager }) {
        if (data.label?.length !== 1) return;
        heard.push(`${data.label} committed`);
        await manager.insert(Row, { v: `${data.label}-after` });
      },
      afterTransactionRollback: ({ queryRunner: { data } }) =>
        void (data.label?.length === 1 && heard.push(`${data.label} undone`)),
    });
    await assert.rejects(
      tx.run(() => entities.save({ v: "x" }).then(fail)),
      isBoom,
    );
    await tx.run(async () => {
      await source.transaction(() => entities.save({ v: "a" }, { data: {} }));
      await assert.rejects(
        tx.run(NESTED, () => entities.save({ v: "y" }).then(fail)),
        isBoom,
      );
      assert.deepEqual(heard, ["x undone"]);
    });
    await entities.save({ v: "b" });
    assert.deepEqual(heard, ["x undone", "a committed", "y undone", "b committed"]);
    assert.deepEqual(await rows(), ["a", "a-after", "a-audit", "b", "b-after", "b-audit"]);
  });
}
