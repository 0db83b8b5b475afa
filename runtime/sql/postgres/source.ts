import { ignore } from "../../tx/errors.js";
import { badDataSource, isNetworkError, messageOf, type SqlErrorCode } from "../errors.js";
import { borrow } from "../pool.js";
import { Source } from "../source.js";
import { hearErrors, isReadTimeout, PostgresConnection, sqlState } from "./connection.js";
import type { PgPool } from "./driver.js";
import { syntax } from "./syntax.js";

const CODES: Readonly<Record<string, SqlErrorCode>> = {
  "23505": "duplicate-key",
  "40P01": "deadlock",
  "40001": "serialization-failure",
  "55P03": "lock-timeout",
  "25006": "read-only",
};

function classify(error: unknown): SqlErrorCode {
  const state = sqlState(error);
  if (state === undefined) {
    const lost = /^Connection terminated|is not queryable$/.test(messageOf(error));
    return lost || isNetworkError(error) || isReadTimeout(error) ? "connection-lost" : "sql-error";
  }
  // 08P01 is also what a wrong number of parameters gets.
  if (/^(?:08(?!P01)|57P|25P0[34])/.test(state)) return "connection-lost";
  return CODES[state] ?? (state.startsWith("23") ? "constraint-violation" : "sql-error");
}

/** The clients of postgres.js and Knex are functions. */
function notAPool(client: object): string {
  if ("unsafe" in client && "begin" in client) {
    return (
      "postgres.js is not supported: its queries would run outside every transaction. Use a Pool of the package pg, " +
      "and with Drizzle, drizzle-orm/node-postgres."
    );
  }
  return "queryBuilder" in client
    ? "Expected a Pool of the package pg, not a Knex client. Give Knex { connectionPool: transactionAwarePool(pool) }."
    : "Expected a Pool of the package pg, not a function.";
}

/** One source for each pool, or a template and a manager that were each given the pool would not share transactions. */
export const sources = /* @__PURE__ */ new WeakMap<object, Source<PostgresConnection>>();

export function sourceOf(given: object): Source<PostgresConnection> {
  const pool = given as PgPool;
  if (typeof given === "function") throw badDataSource(notAPool(given));
  if (typeof pool?.connect !== "function" || typeof pool.totalCount !== "number") {
    throw badDataSource("Expected a Pool of the package pg. A single Client cannot hold several transactions.");
  }
  let source = sources.get(pool);
  if (source) return source;
  // The pool has already replaced the idle connection that it reports here; unheard, the event ends the process.
  pool.on("error", ignore);
  pool.on("acquire", hearErrors);
  const gaveUp = (error: unknown): boolean => messageOf(error).startsWith("timeout exceeded");
  source = new Source({
    dialect: "postgres",
    syntax,
    returning: true,
    classify,
    pool,
    isAborted: (error) => sqlState(error) === "25P02",
    connect: async (caller) => new PostgresConnection(pool, await borrow(pool.connect(), caller, gaveUp), caller),
  });
  sources.set(pool, source);
  return source;
}
