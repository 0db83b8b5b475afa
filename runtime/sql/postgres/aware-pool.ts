import { badDataSource } from "../errors.js";
import { AwareClient, type Callback } from "./aware-client.js";
import { sourceOf, sources } from "./source.js";

const EVENT_METHODS = ["on", "once", "off", "addListener", "prependListener", "removeListener", "removeAllListeners"];

function settle(promise: Promise<unknown[]>, callback: Callback): undefined {
  promise.then((results) => callback(undefined, ...results), callback);
  return undefined;
}

/**
 * A `pg` pool for an ORM, or any other code that takes one. Its queries run in the caller's transaction, and a
 * transaction that is begun on it becomes a savepoint there. `end` does nothing: end the real pool.
 */
export function transactionAwarePool<Pool extends object>(pool: Pool): Pool {
  const source = sourceOf(pool);
  // It inherits from the pool, because Drizzle and Prisma ask `instanceof`.
  const aware = Object.create(pool) as Record<string, unknown>;
  for (const name of EVENT_METHODS) {
    const method = aware[name] as (...given: unknown[]) => unknown;
    aware[name] = (...given: unknown[]) => (method.apply(pool, given), aware);
  }

  function connect(callback?: Callback): unknown {
    const connecting = new AwareClient(source).connect();
    return callback
      ? settle(
          connecting.then((client) => [client, client.release]),
          callback,
        )
      : connecting;
  }

  async function queryOnce(query: string, values: unknown): Promise<unknown> {
    const client = new AwareClient(source);
    try {
      return await client.queryOnce(query, values);
    } finally {
      client.release();
    }
  }

  function query(text: string, values?: unknown, callback?: Callback): unknown {
    if (typeof values === "function") return query(text, undefined, values as Callback);
    const result = queryOnce(text, values);
    return callback
      ? settle(
          result.then((value) => [value]),
          callback,
        )
      : result;
  }

  const end = (callback?: Callback): unknown => (callback ? settle(Promise.resolve([]), callback) : Promise.resolve());

  // Code that has another copy of pg takes this for the options of a new pool, which would know no transaction.
  function Client(): never {
    throw badDataSource("A transaction-aware pool was taken for a pool's options. Install only one copy of pg.");
  }

  sources.set(aware, source);
  return Object.assign(aware, { connect, query, end, Client }) as Pool;
}
