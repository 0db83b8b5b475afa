// Runs in the page. Each scenario has a database of its own, and gives what the test compares.
import initSqlJs from "sql.js/dist/sql-asm.js";
import { DataSourceTransactionManager, guarded, SqlTemplate } from "hairspring/sql";
import { fromSqlJs, sqlite } from "hairspring/sql/sqlite";
import { currentTransaction, type TransactionManagerOptions } from "hairspring/tx";

const loading = initSqlJs();
const NESTED = { propagation: "NESTED" } as const;
const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const fail = () => Promise.reject(new Error("boom"));
const outcomeOf = (call: Promise<unknown>) =>
  call.then(
    () => "ok",
    (error) => error.code ?? error.message,
  );

async function open(options: TransactionManagerOptions = { sequential: true }) {
  const { Database } = await loading;
  const source = sqlite(() => fromSqlJs(new Database()));
  const sql = new SqlTemplate(source);
  await sql.execute("create table t (v text primary key)");
  const insert = (v: string) => sql.update("insert into t values (?)", [v]);
  return {
    source,
    tx: new DataSourceTransactionManager(source, options),
    insert,
    slowly: (v: string) => insert(v).then(() => sleep(5)),
    rows: () => sql.query("select v from t order by v", [], (row) => row.v as string),
  };
}

export const scenarios = {
  async withoutTheOption() {
    const { tx, insert, rows } = await open({});
    await insert("a");
    return [await outcomeOf(tx.run(() => insert("x"))), await rows()];
  },

  async startedTogether() {
    const { tx, slowly, rows } = await open();
    const calls = ["a", "b", "c", "d"].map((v, index) => tx.run(() => slowly(v).then(index % 2 ? fail : undefined)));
    return [await Promise.all(calls.map(outcomeOf)), await rows()];
  },

  async nestedAndHooks() {
    const { tx, slowly, insert, rows } = await open();
    await tx.run(async () => {
      await slowly("a");
      await outcomeOf(tx.run(NESTED, () => tx.run(() => slowly("x")).then(fail)));
      await tx.run(NESTED, () => slowly("b"));
      currentTransaction()!.afterCommit(() => sleep(1).then(() => tx.run(() => insert("c"))));
    });
    return [await rows(), currentTransaction() === undefined];
  },

  async siblingsStartedTogether() {
    const { tx, slowly, rows } = await open();
    await tx.run(() =>
      Promise.allSettled([
        tx.run(NESTED, () => slowly("x").then(fail)),
        tx.run(NESTED, () => slowly("a")),
        slowly("b"),
      ]),
    );
    return rows();
  },

  async overlappingNested() {
    const { tx, slowly, rows } = await open();
    const call = tx.run(async () => {
      let inside!: () => void;
      const entered = new Promise<void>((resolve) => (inside = resolve));
      const first = tx.run(NESTED, () => (inside(), slowly("x")));
      await entered;
      return Promise.all([first, tx.run(NESTED, () => slowly("y").then(() => first))].map(outcomeOf));
    });
    return [await call, await rows()];
  },

  async lateWork() {
    const { tx, insert, rows } = await open();
    const [late] = await tx.run(async () => [outcomeOf(sleep(5).then(() => insert("x")))]);
    return [await late, await rows()];
  },

  async unawaitedWork() {
    const { tx, insert, rows } = await open();
    const joined = (v: string) => tx.run(() => insert(v));
    const outcomes = [];
    for (const write of [insert, joined]) {
      const pay = async (n: number) => (await write(`debit ${n}`), await write(`credit ${n}`));
      outcomes.push(await outcomeOf(tx.run(async () => [1, 2].forEach((n) => void outcomeOf(pay(n))))));
    }
    await sleep(20);
    return [outcomes, await rows()];
  },

  async unawaitedFailure() {
    const { tx, insert, rows } = await open();
    addEventListener("unhandledrejection", (event) => event.preventDefault());
    const forgotten = await outcomeOf(tx.run(async () => (await insert("x"), void insert("x"), await sleep(5))));
    const caught = await outcomeOf(tx.run(async () => (await insert("a"), await outcomeOf(insert("a")))));
    return [forgotten, caught, await rows()];
  },

  async underTheGuard() {
    const { source, tx, insert, slowly, rows } = await open();
    guarded(source);
    const calls = [insert("x"), tx.run(() => slowly("a")), tx.run(() => tx.run(NESTED, () => slowly("b")))];
    const outcomes = await Promise.all(calls.map(outcomeOf));
    return [...outcomes, await outcomeOf(tx.run(async () => void insert("y"))), await rows()];
  },

  async timedOutWork() {
    const { tx, insert, rows } = await open();
    let late!: Promise<string>;
    const first = tx.run({ timeoutSeconds: 0.01 }, () => (late = outcomeOf(sleep(40).then(() => insert("x")))));
    const second = tx.run(() => late.then(() => insert("a")));
    return [await outcomeOf(first), await outcomeOf(second), await late, await rows()];
  },

  async workThatNeverEnds() {
    const { tx, insert } = await open({ sequential: true, waitSeconds: 0.02 });
    const calls = [tx.run({ timeoutSeconds: 0.01 }, () => new Promise(() => {})), tx.run(() => insert("x"))];
    return Promise.all(calls.map(outcomeOf));
  },
};
