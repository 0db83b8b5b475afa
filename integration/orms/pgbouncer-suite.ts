import assert from "node:assert/strict";
import pg from "pg";
import { DataSourceTransactionManager, SqlTemplate } from "hairspring/sql";
import { postgres, transactionAwarePool } from "hairspring/sql/postgres";
import { postgresServer } from "../../test/transactions/suites/postgres-server.js";
import { testsOn } from "../../test/transactions/suites/rig.js";
import { onPostgres } from "./clients.js";
import { startBehindPgBouncer } from "./pgbouncer.js";
import { ormTests } from "./suite.js";

const server = await postgresServer(pg.Pool, startBehindPgBouncer);
const { test, all } = testsOn("ORMs behind PgBouncer", server);
all.after(() => server.stop());

ormTests(test, onPostgres, { dialect: "postgres", base: server.latestPool, proxy: server.proxy });

test("a wait for a second server ends after waitSeconds, and its statement never runs", async ({ rows }) => {
  const pool = new pg.Pool({ connectionString: new URL("/single", server.url).href });
  const [sql, aware] = [new SqlTemplate(postgres(pool)), transactionAwarePool(pool)];
  const tx = new DataSourceTransactionManager(postgres(pool), { waitSeconds: 0.2 });
  for (const propagation of ["REQUIRES_NEW", "NOT_SUPPORTED"] as const) {
    for (const write of [
      () => sql.update("insert into t values (?)", ["x"]),
      () => aware.query("insert into t values ('y')"),
    ]) {
      const call = tx.run({ name: "Shop.buy" }, () => tx.run({ propagation }, write as () => Promise<unknown>));
      await assert.rejects(call, { code: "pool-exhausted", message: /Shop\.buy/ });
    }
  }
  await tx.run(() => sql.update("insert into t values ('a')"));
  await pool.end();
  assert.deepEqual(await rows(), ["a"]);
});

test(
  "a statement that has its server may take longer than waitSeconds",
  async ({ tx, sql, insert, rows }) => {
    await tx.run(() =>
      tx.run({ propagation: "NOT_SUPPORTED" }, async () => {
        await sql.execute("insert into t select 'a' from pg_sleep(2.1)");
        await sql.execute("vacuum t");
        await insert("b");
      }),
    );
    assert.deepEqual(await rows(), ["a", "b"]);
  },
  { waitSeconds: 2 },
);

all.run();
