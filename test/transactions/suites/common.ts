// What holds on every database.
import assert from "node:assert/strict";
import { currentTransaction } from "hairspring/tx";
import { runAndRollBack } from "hairspring/wiring/tx";
import { code, gate, NESTED, REQUIRES_NEW, sleep, type Test } from "./rig.js";

const boom = new Error("boom");
const fail = () => Promise.reject(boom);
const isBoom = (error: unknown) => error === boom;

export function nestedTests(test: Test) {
  test("a NESTED call that rolls back clears the mark made inside it", async ({ tx, insert, rows }) => {
    await tx.run(async () => {
      await insert("a");
      await assert.rejects(
        tx.run(NESTED, () => tx.run(() => insert("b").then(fail))),
        isBoom,
      );
      assert.equal(currentTransaction()!.isRollbackOnly, false);
    });
    assert.deepEqual(await rows(), ["a"]);
  });

  test("a NESTED call that is marked and would commit rejects, and its caller can commit", async ({
    tx,
    insert,
    rows,
  }) => {
    await tx.run(async () => {
      await insert("a");
      const nested = tx.run(NESTED, () => tx.run(() => insert("b").then(fail)).catch(() => {}));
      await assert.rejects(nested, { code: "unexpected-rollback", cause: boom });
    });
    assert.deepEqual(await rows(), ["a"]);
  });

  test("NESTED is refused in a transaction that is rollback-only", async ({ tx }) => {
    const outer = tx.run(async () => {
      await tx.run(fail).catch(() => {});
      await assert.rejects(tx.run(NESTED, assert.fail), code("illegal-transaction-state"));
    });
    await assert.rejects(outer, code("unexpected-rollback"));
  });

  test("NESTED siblings and their parent's statements take turns", async ({ tx, insert, rows }) => {
    const nested = (label: string, ok: boolean) =>
      tx.run(NESTED, async () => {
        await insert(`${label}1`);
        await sleep(3);
        await insert(`${label}2`);
        if (!ok) throw boom;
      });
    await tx.run(() =>
      Promise.allSettled([
        nested("a", false),
        insert("p"),
        nested("b", true),
        tx.run(() => insert("q")),
        nested("c", false),
      ]),
    );
    assert.deepEqual(await rows(), ["b1", "b2", "p", "q"]);
  });

  test("a savepoint's rollback does not clear the failure of a sibling", async ({ tx, insert, rows }) => {
    const outer = tx.run(async () => {
      await insert("a");
      await Promise.allSettled([tx.run(NESTED, () => sleep(20).then(fail)), tx.run(() => sleep(5).then(fail))]);
    });
    await assert.rejects(outer, code("unexpected-rollback"));
    assert.deepEqual(await rows(), []);
  });

  test(
    "the wait for a NESTED call is bounded",
    async ({ tx, insert, rows }) => {
      const outer = tx.run({ name: "Outer.run" }, () => {
        const parents = Promise.resolve().then(() => insert("p"));
        return tx.run({ ...NESTED, name: "Inner.run" }, () => parents);
      });
      await assert.rejects(outer, { code: "transaction-busy", message: /Inner\.run.*Outer\.run/ });
      assert.deepEqual(await rows(), []);
    },
    { waitSeconds: 0.05 },
  );

  test("a swallowed error costs only the NESTED call that made it", async ({ tx, insert, rows }) => {
    await tx.run(async () => {
      await insert("a");
      await assert.rejects(
        tx.run(NESTED, () => insert("a")),
        code("duplicate-key"),
      );
      await insert("b");
    });
    assert.deepEqual(await rows(), ["a", "b"]);
  });
}

export function lateWorkTests(test: Test) {
  test("work that outlives its transaction can neither run a statement nor join", async ({ tx, insert, rows }) => {
    const { open, opened } = gate();
    const late = await tx.run(async () => [
      opened.then(() => insert("x")),
      opened.then(() => rows()),
      ...(["REQUIRED", "SUPPORTS", "MANDATORY", "NESTED", "NEVER"] as const).map((propagation) =>
        opened.then(() => tx.run({ propagation }, () => insert(propagation))),
      ),
    ]);
    open();
    await Promise.all(late.map((work) => assert.rejects(work, code("transaction-finished"))));
    assert.deepEqual(await rows(), []);
  });

  test("REQUIRES_NEW and NOT_SUPPORTED start clean from late work", async ({ tx, insert, rows }) => {
    const { open, opened } = gate();
    const late = await tx.run(async () => [
      opened.then(() => assert.equal(currentTransaction(), undefined)),
      opened.then(() => tx.run(REQUIRES_NEW, () => insert("a"))),
      opened.then(() => tx.run({ propagation: "NOT_SUPPORTED" }, () => insert("b"))),
    ]);
    open();
    await Promise.all(late);
    assert.deepEqual(await rows(), ["a", "b"]);
  });

  test("statements that were started but not awaited commit with the rest", async ({ tx, insert, rows }) => {
    await Promise.all(await tx.run(async () => [insert("a"), insert("b"), tx.run(() => insert("c"))]));
    assert.deepEqual(await rows(), ["a", "b", "c"]);
  });

  test("half of a joined call that was not awaited is never committed", async ({ tx, insert, rows }) => {
    const [debited, resumed] = [gate(), gate()];
    let late!: Promise<unknown>;
    const outer = tx.run(async () => {
      late = tx.run(() =>
        insert("debit")
          .then(debited.open)
          .then(() => resumed.opened)
          .then(() => insert("credit")),
      );
      await debited.opened;
    });
    await assert.rejects(outer, { code: "unexpected-rollback", message: /not awaited/ });
    resumed.open();
    await assert.rejects(late, code("transaction-finished"));
    assert.deepEqual(await rows(), []);
  });

  test("a NESTED call that was not awaited keeps its caller from committing", async ({ tx, insert, rows }) => {
    const [started, resumed] = [gate(), gate()];
    let late!: Promise<unknown>;
    const outer = tx.run(async () => {
      await insert("a");
      late = tx.run(NESTED, () =>
        tx.run(NESTED, () =>
          insert("b")
            .then(started.open)
            .then(() => resumed.opened),
        ),
      );
      await started.opened;
    });
    await assert.rejects(outer, { code: "unexpected-rollback", message: /NESTED.*not awaited/ });
    resumed.open();
    await assert.rejects(late, code("transaction-finished"));
    assert.deepEqual(await rows(), []);
  });

  test("a sibling that ends after the rollback does not resolve", async ({ tx, insert }) => {
    const { open, opened } = gate();
    let sibling!: Promise<unknown>;
    await assert.rejects(
      tx.run(() => Promise.all([(sibling = tx.run(() => insert("a").then(() => opened))), sleep(10).then(fail)])),
      isBoom,
    );
    open();
    await assert.rejects(sibling, code("transaction-finished"));
  });

  test("work that outlives a NESTED call does not land in its parent", async ({ tx, insert, rows }) => {
    const { open, opened } = gate();
    const outer = tx.run(async () => {
      const [late] = await tx.run(NESTED, async () => [await insert("a"), opened.then(() => insert("x"))].slice(1));
      open();
      await assert.rejects(late as Promise<unknown>, code("transaction-finished"));
    });
    await assert.rejects(outer, code("unexpected-rollback"));
    assert.deepEqual(await rows(), []);
  });
}

export function endingTests(test: Test) {
  test(
    "the database refuses a write in a read-only transaction",
    async ({ tx, insert, rows }) => {
      await assert.rejects(
        tx.run({ readOnly: true }, () => insert("a")),
        code("read-only"),
      );
      await tx.run({ readOnly: true, isolation: "SERIALIZABLE" }, rows);
      await insert("b");
      assert.deepEqual(await rows(), ["b"]);
    },
    { size: 1 },
  );

  test(
    "a timeout rolls back at once and frees the connection",
    async ({ tx, insert, rows, watch, outcomes }) => {
      const { open, opened } = gate();
      let late: Promise<unknown> | undefined;
      const slow = tx.run({ timeoutSeconds: 0.2 }, async () => {
        watch();
        await tx.run(
          NESTED,
          () =>
            (late = insert("a")
              .then(() => opened)
              .then(() => insert("b"))),
        );
      });
      await assert.rejects(slow, code("transaction-timeout"));
      assert.deepEqual([await rows(), outcomes], [[], ["rolledBack"]]);
      open();
      await assert.rejects(late!, code("transaction-finished"));
    },
    { size: 1 },
  );

  test("a hook that throws before the commit rolls back", async ({ tx, insert, rows, watch, outcomes }) => {
    const call = tx.run(async () => {
      watch();
      currentTransaction()!.beforeCommit(() => insert("a"));
      currentTransaction()!.beforeCommit(fail);
    });
    await assert.rejects(call, isBoom);
    assert.deepEqual([await rows(), outcomes], [[], ["rolledBack"]]);
  });

  test(
    "hooks that throw after the commit undo nothing and stop no other",
    async (rig) => {
      const { tx, insert, rows, watch, outcomes, reported } = rig;
      const other = new Error("other");
      const call = tx.run({ retries: 3 }, async () => {
        await insert("a");
        currentTransaction()!.afterCompletion(() => Promise.reject(other));
        currentTransaction()!.afterCommit(fail);
        currentTransaction()!.afterCommit(() => insert("b"));
        currentTransaction()!.afterCommit(() => tx.run(() => insert("c")));
        watch();
      });
      await assert.rejects(call, isBoom);
      assert.deepEqual([await rows(), outcomes, reported.splice(0)], [["a", "b", "c"], ["committed"], [other]]);
    },
    { size: 1 },
  );

  test("closing waits for open transactions, and refuses new ones", async ({ tx, insert, rows }) => {
    const running = tx.run(async () => {
      await sleep(20);
      await insert("a");
      currentTransaction()!.afterCommit(() => tx.run(() => insert("b")));
    });
    const closed = tx[Symbol.asyncDispose]();
    await assert.rejects(
      tx.run(() => insert("x")),
      code("context-closed"),
    );
    await closed;
    assert.deepEqual(await rows(), ["a", "b"]);
    await running;
  });

  test(
    "closing rolls back what does not end in time",
    async ({ tx, insert, rows }) => {
      const [started, resumed] = [gate(), gate()];
      const running = tx.run(() =>
        insert("a")
          .then(started.open)
          .then(() => resumed.opened),
      );
      const queued = assert.rejects(tx.run(assert.fail), code("context-closed"));
      await started.opened;
      await tx[Symbol.asyncDispose]();
      assert.deepEqual(await rows(), []);
      resumed.open();
      await Promise.all([queued, assert.rejects(running, code("context-closed"))]);
    },
    { waitSeconds: 0.05, size: 1 },
  );

  test(
    "a statement cannot end the transaction behind the manager's back",
    async ({ tx, sql, insert, rows }) => {
      for (const script of ["commit", "/* x */ ROLLBACK", "delete from t; begin", "delete from t; commit"]) {
        await assert.rejects(
          tx.run(() => insert("a").then(() => sql.execute(script))),
          code("illegal-transaction-state"),
        );
      }
      await assert.rejects(sql.execute("begin; insert into t values ('a')"), code("illegal-transaction-state"));
      await assert.rejects(
        sql.execute("begin; insert into t values ('a'); select * from nowhere; commit"),
        code("sql-error"),
      );
      await sql.execute("begin; insert into t values ('b'); commit");
      assert.deepEqual(await rows(), ["b"]);
    },
    { size: 1 },
  );

  test("a test's transaction is always rolled back", async ({ tx, insert, rows }) => {
    assert.deepEqual(await runAndRollBack(tx, () => tx.run(() => insert("a")).then(rows)), ["a"]);
    await assert.rejects(
      runAndRollBack(tx, () => insert("b").then(fail)),
      isBoom,
    );
    assert.deepEqual(await rows(), []);
  });
}
