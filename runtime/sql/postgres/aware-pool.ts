import { awareSources } from "../aware/dialect.js";
import { callBack, viewOf, type Callback } from "../aware/pools.js";
import { badDataSource } from "../errors.js";
import { AwareClient, type QueryConfig } from "./aware-client.js";
import { inheritEmitter } from "./emitter.js";
import { sourceOf, sources } from "./source.js";

/**
 * A `pg` pool for an ORM, or any other code that takes one. Its queries run in the caller's transaction, and a
 * transaction that is begun on it becomes a savepoint there. `end` does nothing: end the real pool.
 */
export function transactionAwarePool<Pool extends object>(pool: Pool): Pool {
  const source = sourceOf(pool);
  const aware = viewOf(pool);
  inheritEmitter(pool);

  function connect(callback?: Callback): unknown {
    const connecting = AwareClient.connect(source);
    if (!callback) return connecting;
    return callBack(
      connecting.then((client) => [client, client.release]),
      // pg gives a function to release even with an error, and TypeORM calls it.
      (error, client, release = () => {}) => callback(error ?? undefined, client, release),
    );
  }

  function query(text: string | QueryConfig, values?: unknown, callback?: Callback): unknown {
    if (typeof values === "function") return query(text, undefined, values as Callback);
    const result = AwareClient.queryOnce(source, text, values);
    if (!callback) return result;
    return callBack(
      result.then((value) => [value]),
      (error, value) => callback(error ?? undefined, value),
    );
  }

  const end = (callback?: Callback): unknown =>
    callback ? callBack(Promise.resolve([]), () => callback(undefined)) : Promise.resolve();

  // Code that has another copy of pg takes this for the options of a new pool, which would know no transaction.
  function Client(): never {
    throw badDataSource("A transaction-aware pool was taken for a pool's options. Install only one copy of pg.");
  }

  sources.set(aware, source);
  awareSources.set(aware, source);
  return Object.assign(aware, { connect, query, end, Client }) as Pool;
}
