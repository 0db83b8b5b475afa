// Retries inside a caller's transaction on PostgreSQL, which a failed statement aborts.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import { startPostgres } from "../support/postgres.js";

const source = `import pg from "pg";
  import { Bean, Configuration, Service, createContext } from "hairspring";
  import { Retryable } from "hairspring/resilience";
  import { DataSourceTransactionManager, SqlTemplate } from "hairspring/sql";
  import { postgres } from "hairspring/sql/postgres";
  import { Transactional } from "hairspring/tx";
  const pool = new pg.Pool({ connectionString: process.env.URL });
  const source = postgres(pool);
  const sql = new SqlTemplate(source);
  let tries = 0;
  const divide = async () => void (await sql.query("select 1 / " + tries++, [], (row) => row));
  @Configuration class Config { @Bean manager() { return new DataSourceTransactionManager(source); } }
  @Service class Work {
    @Retryable({ delayMs: 0 }) plain() { return divide(); }
    @Retryable({ delayMs: 0 }) @Transactional({ propagation: "NESTED" }) nested() { return divide(); }
    @Transactional async within(work: () => Promise<void>) { await work(); }
  }
  const work = (await createContext()).get(Work);
  for (const call of [() => work.plain(), () => work.within(() => work.plain()), () => work.within(() => work.nested())]) {
    tries = 0;
    console.log(await call().then(() => "done", (error) => error.cause.code), tries);
  }
  await pool.end();`;

test("an aborted transaction is not tried again, unless a savepoint has undone the failure", async () => {
  const built = build({ "main.ts": source });
  const server = await startPostgres();
  try {
    assert.is(await built.stdout({ env: { URL: server.url } }), "done 2\n22012 1\ndone 2\n");
  } finally {
    await server.stop();
  }
});

test.run();
