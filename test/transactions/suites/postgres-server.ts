import assert from "node:assert/strict";
import pg from "pg";
import { postgres } from "hairspring/sql/postgres";
import { startCuttingProxy } from "../../support/cutting-proxy.js";
import { startPostgres } from "../../support/postgres.js";
import { sleep } from "./rig.js";
import type { Server } from "./servers.js";

export async function postgresServer(
  Pool = pg.Pool,
  start = startPostgres,
): Promise<Server & { url: string; latestPool(): pg.Pool; stop(): Promise<void> }> {
  const { url, stop } = await start();
  const proxy = await startCuttingProxy(url);
  const admin = new pg.Pool({ connectionString: url, max: 1 });
  // `end` resolves before the socket closes, so the pool may still hear the server stop.
  admin.on("error", () => {});
  const count = async (where: string) => (await admin.query(`select 1 from pg_stat_activity where ${where}`)).rowCount!;
  let latest: pg.Pool;
  return {
    url,
    latestPool: () => latest,
    proxy,
    serial: "serial primary key",
    ownId: "select pg_backend_pid() as id",
    sleepLong: "select pg_sleep(60)",
    kill: (id) => admin.query("select pg_terminate_backend($1)", [id]),
    sleepers: () => count("state = 'active' and query = 'select pg_sleep(60)'"),
    open(max) {
      const pool = (latest = new Pool({ connectionString: proxy.url, max }));
      async function checkClean() {
        for (
          let tries = 0;
          tries < 200 && (pool.totalCount > pool.idleCount || (await count("state like 'idle in%'")));
          tries++
        )
          await sleep(10);
        assert.deepEqual(
          [pool.totalCount - pool.idleCount, pool.waitingCount, await count("state like 'idle in%'")],
          [0, 0, 0],
        );
        const settings =
          "select current_setting('transaction_isolation') || current_setting('transaction_read_only') as s";
        for (const { rows } of await Promise.all(Array.from({ length: pool.idleCount }, () => pool.query(settings)))) {
          assert.equal(rows[0].s, "read committedoff");
        }
      }
      return { source: postgres(pool), raw: (sql) => pool.query(sql), checkClean, close: () => pool.end() };
    },
    async stop() {
      await admin.end();
      await proxy.stop();
      await stop();
    },
  };
}
