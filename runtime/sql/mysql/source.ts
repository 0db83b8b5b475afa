import { badDataSource, isNetworkError, messageOf, type SqlErrorCode } from "../errors.js";
import { borrow } from "../pool.js";
import { Source } from "../source.js";
import { MysqlConnection } from "./connection.js";
import { errorNumber, type MysqlPool } from "./driver.js";
import { syntax } from "./syntax.js";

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

export const sources = /* @__PURE__ */ new WeakMap<object, Source<MysqlConnection>>();

export function sourceOf(pool: object): Source<MysqlConnection> {
  const given = pool as MysqlPool;
  if (typeof given?.getConnection !== "function") {
    throw badDataSource("Expected a pool of the package mysql2. A single connection cannot hold several transactions.");
  }
  const key = given.pool ?? given;
  // A promise pool listens to the pool inside it, so no more are made than are needed.
  const known = sources.get(key);
  if (known) return known;
  const promising = given.promise?.() ?? given;
  const gaveUp = (error: unknown): boolean => /^(?:No connections available|Queue limit)/.test(messageOf(error));
  const source = new Source({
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
