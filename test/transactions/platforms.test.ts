// Transactions where Node's process and modules are missing, and under a test's stand-ins.
import assert from "node:assert/strict";
import { AsyncLocalStorage } from "node:async_hooks";
import { EventEmitter } from "node:events";
import vm from "node:vm";
import * as esbuild from "esbuild";
import { test } from "uvu";
import { build } from "../support/build.js";
import { root } from "../support/scratch.js";

const PROGRAM = `
import { DataSourceTransactionManager, SqlTemplate } from "hairspring/sql";
import { postgres, transactionAwarePool } from "hairspring/sql/postgres";
const [sql, aware] = [new SqlTemplate(postgres(pool)), transactionAwarePool(pool)];
globalThis.done = new DataSourceTransactionManager(postgres(pool), { sequential: true }).run(async () => {
  await aware.query("select 1");
  if (fails) await sql.queryOne("select 2").catch(() => {});
});`;

const [{ text: bundle }] = esbuild.buildSync({
  stdin: { contents: PROGRAM, resolveDir: root },
  bundle: true,
  platform: "browser",
  write: false,
}).outputFiles;

async function assertCommitsWith(globals: object) {
  for (const fails of [false, true]) {
    const sent: string[] = [];
    async function query(given: any) {
      sent.push(given.text ?? given);
      return { rows: [], command: given };
    }
    const client = Object.assign(new EventEmitter(), { query, release() {} });
    const pool = Object.assign(new EventEmitter(), { totalCount: 0, connect: async () => client });
    const context: any = { pool, fails, setTimeout, clearTimeout, queueMicrotask, ...globals };
    vm.runInNewContext(bundle, context);
    await context.done;
    assert.deepEqual(sent, ["BEGIN", "select 1", ...(fails ? ["select 2"] : []), "COMMIT"]);
  }
}

test("an edge runtime commits, with no process or with one that refuses its methods", async () => {
  await assertCommitsWith({ AsyncLocalStorage });
  await assertCommitsWith({ AsyncLocalStorage, process: { env: {}, nextTick: assert.fail, on: assert.fail } });
});

test("fake timers do not hold up a browser's commit", async () => {
  const fake = Object.assign(() => 0, { clock: {} });
  await assertCommitsWith({ setTimeout: fake });
  await assertCommitsWith({ setTimeout: fake, MessageChannel });
});

test("a stand-in for the status needs no savepoints", () => {
  const main = `
    import { currentTransaction, type TransactionStatus } from "hairspring/tx";
    const status: TransactionStatus = {
      isNew: true, hasSavepoint: false, readOnly: false, isRollbackOnly: false,
      setRollbackOnly() {}, beforeCommit() {}, afterCommit() {}, afterCompletion() {},
    };
    export const mocked: ReturnType<typeof currentTransaction> = status;
    export const savepoint = currentTransaction()?.createSavepoint();`;
  assert.equal(build({ "main.ts": main }).report, "");
});

test.run();
