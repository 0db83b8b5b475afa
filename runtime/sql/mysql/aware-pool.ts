import { awareSources } from "../aware/dialect.js";
import { callBack, viewOf, type Callback } from "../aware/pools.js";
import { AwareConnection } from "./aware-connection.js";
import type { MysqlPool } from "./driver.js";
import { sourceOf, sources } from "./source.js";

/**
 * A `mysql2` pool for an ORM, or any other code that takes one, with the same interface as `pool`: callbacks or
 * promises. Its queries run in the caller's transaction, and a transaction that is begun on it becomes a savepoint
 * there. `end` does nothing: end the real pool.
 */
export function transactionAwarePool<Pool extends object>(pool: Pool): Pool {
  const source = sourceOf(pool);
  const core = (pool as MysqlPool).pool ?? pool;
  const aware = Object.assign(viewOf(core), {
    getConnection: (callback: Callback) => callBack(Promise.all([AwareConnection.connect(source)]), callback),
    releaseConnection: (connection: AwareConnection) => connection.release(),
    query: (...given: unknown[]) => AwareConnection.sendOnce(source, "query", given),
    execute: (...given: unknown[]) => AwareConnection.sendOnce(source, "execute", given),
    end: (callback?: Callback) => callback && callBack(Promise.resolve([]), callback),
  });
  sources.set(aware, source);
  awareSources.set(aware, source);
  // mysql2's promise interface only calls the methods above.
  return (core === pool ? aware : (aware as unknown as MysqlPool).promise!()) as Pool;
}
