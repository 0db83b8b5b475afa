import type { DataSource } from "../data-source.js";
import { badDataSource, isNetworkError, messageOf, type SqlErrorCode } from "../errors.js";
import type { Syntax } from "../lexer.js";
import { borrow } from "../pool.js";
import { Source } from "../source.js";
import { errorNumber, MysqlConnection, type PooledConnection } from "./connection.js";

interface MysqlPool {
  /** The callback pool inside a promise pool. */
  readonly pool?: object;
  promise?(): MysqlPool;
  getConnection(): Promise<PooledConnection>;
}

const syntax: Syntax = {
  // The server runs what is in /*! ... */, so that is no comment.
  blank: /\s+|(?:--(?=\s|$)|#)[^\n]*|\/\*(?!M?!)[^]*?\*\//y,
  quoted: /'[^'\\]*(?:\\[^][^'\\]*)*'?|"[^"\\]*(?:\\[^][^"\\]*)*"?|`[^`]*`?|\/\*M?!\d*/y,
  nestedComments: false,
  placeholder: () => "?",
};

const COMMITS_IMPLICITLY =
  /^(?:(?:CREATE|DROP)\b(?!(?: OR REPLACE)? TEMPORARY\b| PREPARE\b)|(?:ALTER|RENAME|TRUNCATE|GRANT|REVOKE|LOCK|OPTIMIZE|REPAIR|FLUSH|INSTALL|UNINSTALL|XA)\b|(?:ANALYZE|CHECK)(?: \w+)? TABLE\b|SET PASSWORD\b)/;

const CODES: readonly (readonly [SqlErrorCode, readonly number[]])[] = [
  ["duplicate-key", [1022, 1062, 1586]],
  ["constraint-violation", [1048, 1216, 1217, 1364, 1451, 1452, 3819, 4025]],
  ["deadlock", [1213]],
  ["serialization-failure", [1020, 3101]],
  ["lock-timeout", [1205, 3572]],
  ["read-only", [1792]],
  ["connection-lost", [1053, 1927, 4031]],
];

function classify(error: unknown): SqlErrorCode {
  const number = errorNumber(error);
  const known = CODES.find(([, numbers]) => numbers.includes(number));
  if (known) return known[0];
  const fatal = (Object(error) as { fatal?: boolean }).fatal && number <= 0;
  return fatal || isNetworkError(error) ? "connection-lost" : "sql-error";
}

const sources = /* @__PURE__ */ new WeakMap<object, DataSource>();

/** MySQL or MariaDB, through a `mysql2` pool, which stays the caller's to end. One pool always gives the same `DataSource`. */
export function mysql(pool: object): DataSource {
  const given = pool as MysqlPool;
  if (typeof given?.getConnection !== "function") {
    throw badDataSource("Expected a pool of the package mysql2. A single connection cannot hold several transactions.");
  }
  const promising = given.promise?.() ?? given;
  const key = promising.pool ?? promising;
  const gaveUp = (error: unknown): boolean => /^(?:No connections available|Queue limit)/.test(messageOf(error));
  const source =
    sources.get(key) ??
    new Source({
      dialect: "mysql",
      syntax,
      returning: false,
      commitsImplicitly: COMMITS_IMPLICITLY,
      classify,
      pool: key,
      connect: async (caller) => new MysqlConnection(await borrow(promising.getConnection(), caller, gaveUp)),
    });
  sources.set(key, source);
  return source;
}
