// A transaction is kept whole or not at all, whatever its method forgets to await.
import assert from "node:assert/strict";
import fc from "fast-check";
import { currentTransaction } from "hairspring/tx";
import { code, NESTED, sleep, unhandled, type Rig, type Test } from "./rig.js";

const MISSING_AWAIT = { code: "unexpected-rollback", message: /missing `await`/ };
const ignore = () => {};

async function ticks(count: number) {
  for (let tick = 0; tick < count; tick++) await null;
}

async function forgetUnhandled() {
  await sleep(5);
  unhandled.length = 0;
}

type Step =
  | { kind: "write" | "failingWrite" | "timer" }
  | { kind: "ticks"; count: number }
  | { kind: "helper" | "joined" | "nested"; awaited: boolean; steps: Step[] }
  | { kind: "all" | "caughtAll"; branches: Step[][] };

function programs(leaves: fc.Arbitrary<Step>[], depth: number): fc.Arbitrary<Step[]> {
  const simple = fc.oneof({ weight: 6, arbitrary: fc.constant<Step>({ kind: "write" }) }, ...leaves);
  if (depth === 0) return fc.array(simple, { minLength: 1, maxLength: 3 });
  const steps = programs(leaves, depth - 1);
  const call = fc.record({
    kind: fc.constantFrom("helper", "helper", "joined", "nested"),
    awaited: fc.boolean(),
    steps,
  });
  const branches = fc.array(steps, { minLength: 1, maxLength: 2 });
  const all = fc.record({ kind: fc.constant("all"), branches });
  // Promise.all handles its branches' errors, so these hold none.
  const caughtAll = fc.record({
    kind: fc.constant("caughtAll"),
    branches: fc.array(programs([TICKS], 0), { maxLength: 2 }),
  });
  const step = fc.oneof({ weight: 4, arbitrary: simple }, { weight: 3, arbitrary: call }, all, caughtAll);
  return fc.array(step as fc.Arbitrary<Step>, { minLength: 1, maxLength: 3 });
}

const TICKS = fc.record({ kind: fc.constant("ticks"), count: fc.nat(25) }) as fc.Arbitrary<Step>;
const FAILING = fc.constant<Step>({ kind: "failingWrite" });
const TIMER = fc.constant<Step>({ kind: "timer" });

const flatten = (steps: Step[]): Step[] =>
  steps.flatMap((step: any) => [step, ...flatten(step.steps ?? step.branches?.flat() ?? [])]);

async function play({ tx, sql, insert, rows }: Rig, program: Step[]) {
  await tx.run(() => sql.execute("delete from t; insert into t values ('taken')"));
  let [labels, inFlight, running] = [0, 0, 0];
  let wasInFlight = false;
  async function write(label: string) {
    inFlight++;
    await insert(label).finally(() => inFlight--);
  }
  async function run(steps: Step[]) {
    running++;
    try {
      for (const step of steps) {
        if (step.kind === "write") await write(`w${labels++}`);
        else if (step.kind === "failingWrite") await write("taken");
        else if (step.kind === "timer") await sleep(1);
        else if (step.kind === "ticks") await ticks(step.count);
        else if (step.kind === "all") await Promise.all(step.branches.map(run));
        else if (step.kind === "caughtAll")
          await Promise.all([Promise.reject(), ...step.branches.map(run)]).catch(ignore);
        else if ("steps" in step) {
          const body = () => run(step.steps);
          const call = step.kind === "helper" ? body() : tx.run(step.kind === "nested" ? NESTED : {}, body);
          if (step.awaited) await call;
        }
      }
    } finally {
      running--;
    }
  }
  const committed = await tx
    .run(async () => {
      await run(program);
      // A statement that has ended takes a few ticks to say so.
      if (inFlight > 0) void ticks(12).then(() => (wasInFlight = inFlight > 0));
    })
    .then(
      () => true,
      () => false,
    );
  do await sleep(0);
  while (running > 0);
  unhandled.length = 0;
  const all = flatten(program);
  const count = (kind: string) => all.filter((step) => step.kind === kind).length;
  const written = (await rows()).length - 1;
  if (!committed) assert.equal(written, 0, "a call that rejects keeps nothing");
  const awaitsAll = count("caughtAll") === 0 && all.every((step: any) => step.awaited !== false);
  if (awaitsAll) assert.equal(committed, count("failingWrite") === 0, "awaited work commits unless it fails");
  const isWhole = written === count("write") && count("failingWrite") === 0;
  return { committed, isWhole, wasInFlight };
}

export function unawaitedTests(test: Test) {
  const numRuns = Number(process.env["RUNS"] ?? 150);

  for (const guard of [false, true]) {
    test(
      `any mix of awaited and unawaited statements is kept whole or not at all${guard ? ", under the guard" : ""}`,
      async (rig) => {
        const seen = new Set<boolean>();
        const property = fc.asyncProperty(programs([TICKS, FAILING], 2), async (program) => {
          const { committed, isWhole } = await play(rig, [{ kind: "write" }, ...program]);
          assert.ok(!committed || isWhole);
          seen.add(committed);
        });
        await fc.assert(property, { numRuns });
        assert.equal(seen.size, 2);
      },
      { guard },
    );
  }

  test(
    "under the guard, no method commits that returns with a statement in flight, whatever pauses follow",
    (rig) =>
      fc.assert(
        fc.asyncProperty(programs([TICKS, TIMER], 2), async (program) => {
          const { committed, wasInFlight } = await play(rig, program);
          assert.ok(!(committed && wasInFlight));
        }),
        { numRuns },
      ),
    { guard: true },
  );

  test("forEach with an async callback rolls back, and points at the missing await", async ({ tx, insert, rows }) => {
    for (const amounts of [[1], [1, 2, 3]]) {
      const payAll = async () =>
        amounts.forEach(async (n) => (await insert(`debit ${n}`), await insert(`credit ${n}`)));
      await assert.rejects(tx.run(payAll), (error: any) => {
        assert.match(error.message, MISSING_AWAIT.message);
        assert.match(error.cause.stack, /suites.unawaited\.ts/);
        return error.code === "unexpected-rollback" && error.cause.code === "transaction-finished";
      });
    }
    assert.deepEqual(await rows(), []);
    await forgetUnhandled();
  });

  test("an unawaited statement that fails rolls back, before or after its method returns", async (rig) => {
    const { tx, insert, rows } = rig;
    const wrapping = () => insert("a").catch(() => Promise.reject(new Error("replaced")));
    for (const forgotten of [() => insert("a"), wrapping, () => tx.run(NESTED, () => insert("a"))]) {
      for (const rest of [ignore, () => sleep(50)]) {
        const call = tx.run(async () => (await insert("a"), void forgotten(), await rest()));
        await assert.rejects(call, MISSING_AWAIT);
      }
    }
    const beforeHook = tx.run(async () => {
      currentTransaction()!.beforeCommit(() => sleep(50));
      await insert("a");
      insert("a").catch(ignore);
    });
    await assert.rejects(beforeHook, MISSING_AWAIT);
    assert.deepEqual(await rows(), []);
    await forgetUnhandled();
    assert.equal(process.listenerCount("unhandledRejection"), 1);
  });

  test("late work costs a NESTED call that is still open, and not its caller", async ({ tx, insert, rows }) => {
    await tx.run(async () => {
      await insert("a");
      const helper = () => insert("b").then(() => insert("c"));
      await assert.rejects(
        tx.run(NESTED, async () => void helper()),
        MISSING_AWAIT,
      );
    });
    assert.deepEqual(await rows(), ["a"]);
    await forgetUnhandled();
  });

  test(
    "under the guard, what is in flight when its method returns rolls back",
    async ({ tx, insert, rows }) => {
      const late: Promise<unknown>[] = [];
      const forget = async (work: () => Promise<unknown>) => void late.push(work().catch(ignore));
      const slowHelper = async () => (await insert("debit"), await sleep(100), await insert("credit"));
      for (const method of [
        () => forget(() => insert("a")),
        () => forget(slowHelper),
        () => tx.run(() => forget(slowHelper)).then(rows),
        () => insert("debit").then(() => forget(() => tx.run(() => sleep(20).then(() => insert("credit"))))),
      ]) {
        await assert.rejects(tx.run(method), MISSING_AWAIT);
      }
      await Promise.all(late);
      assert.deepEqual(await rows(), []);
      await assert.rejects(insert("a"), code("transaction-required"));
    },
    { guard: true },
  );
}
