import { ignore } from "../../tx/errors.js";
import { badDataSource, isNetworkError, messageOf, type SqlErrorCode } from "../errors.js";
import type { Syntax } from "../lexer.js";
import { borrow } from "../pool.js";
import { Source } from "../source.js";
import { isReadTimeout, PostgresConnection, sqlState } from "./connection.js";
import type { PgPool } from "./driver.js";

const syntax: Syntax = {
  blank: /\s+|--[^\r\n]*/y,
  quoted:
    /[eE]'[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*'?|'[^']*'?|"[^"]*"?|(\$(?:[a-zA-Z_\u0080-\uffff][\w\u0080-\uffff]*)?\$)[^]*?(?:\1|$)/y,
  nestedComments: true,
  placeholder: (position) => `$${position}`,
};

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

/** One source for each pool, or a template and a manager that were each given the pool would not share transactions. */
export const sources = /* @__PURE__ */ new WeakMap<object, Source<PostgresConnection>>();

export function sourceOf(given: object): Source<PostgresConnection> {
  const pool = given as PgPool;
  if (typeof pool?.connect !== "function" || typeof pool.totalCount !== "number") {
    throw badDataSource("Expected a Pool of the package pg. A single Client cannot hold several transactions.");
  }
  let source = sources.get(pool);
  if (source) return source;
  // The pool has already replaced the idle connection that it reports here; unheard, the event ends the process.
  pool.on("error", ignore);
  const gaveUp = (error: unknown): boolean => messageOf(error).startsWith("timeout exceeded");
  source = new Source({
    dialect: "postgres",
    syntax,
    returning: true,
    classify,
    pool,
    isAborted: (error) => sqlState(error) === "25P02",
    connect: async (caller) => new PostgresConnection(pool, await borrow(pool.connect(), caller, gaveUp)),
  });
  sources.set(pool, source);
  return source;
}
