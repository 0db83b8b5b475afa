import assert from "node:assert/strict";
import mysql2 from "mysql2/promise";
import { mysql } from "hairspring/sql/mysql";
import { startCuttingProxy } from "../../support/cutting-proxy.js";
import { sleep } from "./rig.js";
import type { Server } from "./servers.js";

/** Works in a database of its own, which it drops. */
export async function mysqlServer(
  serverUrl: string,
): Promise<Server & { url: string; latestPool(): mysql2.Pool; stop(): Promise<void> }> {
  const database = `hairspring_${process.pid}`;
  const admin = await mysql2.createConnection(serverUrl);
  await admin.query(`create database ${database}`);
  const url = new URL(serverUrl);
  url.pathname = database;
  url.port ||= "3306";
  const proxy = await startCuttingProxy(url.href);
  const [[{ version }]] = await admin.query<any>("select version() as version");
  const isMariaDb = version.includes("MariaDB");
  const prefix = isMariaDb ? "tx" : "transaction";
  let latest: mysql2.Pool;
  return {
    url: url.href,
    latestPool: () => latest,
    proxy,
    serial: "int auto_increment primary key",
    lacksReturning: !isMariaDb,
    ownId: "select connection_id() as id",
    sleepLong: "select sleep(60)",
    // The connection may have been cut already.
    kill: (id) => admin.query(`kill ${id}`).catch((error) => assert.equal(error.errno, 1094)),
    sleepers: async () =>
      (await admin.query<any>("show processlist"))[0].filter((row: any) => row.Info === "select sleep(60)").length,
    open(connectionLimit) {
      const pool = (latest = mysql2.createPool({ uri: proxy.url, connectionLimit }));
      // The recorded call trees assume PostgreSQL's default.
      pool.pool.on("connection", (made) =>
        made.query("set session transaction isolation level read committed", () => {}),
      );
      const inner = pool.pool as any;
      async function checkClean() {
        const lent = () => inner._allConnections.length - inner._freeConnections.length + inner._connectionQueue.length;
        for (let tries = 0; tries < 200 && lent(); tries++) await sleep(10);
        assert.equal(lent(), 0);
        const idle = await Promise.all(
          Array.from({ length: inner._freeConnections.length }, () => pool.getConnection()),
        );
        for (const connection of idle) {
          const [[row]] = await connection.query<any>(`select @@${prefix}_isolation as i, @@${prefix}_read_only as r`);
          const [{ serverStatus }] = await connection.query<any>("do 0");
          assert.deepEqual([row.i, row.r, serverStatus & 3], ["READ-COMMITTED", 0, 2]);
          connection.release();
        }
      }
      return { source: mysql(pool), raw: (sql) => pool.query(sql), checkClean, close: () => pool.end() };
    },
    async stop() {
      await proxy.stop();
      await admin.query(`drop database ${database}`);
      await admin.end();
    },
  };
}
