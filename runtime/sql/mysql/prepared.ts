// mysql2 keeps 16,000 prepared statements on each connection, while a server allows 16,382 for all its clients.
import type { CoreConnection } from "./driver.js";

const DRIVER_DEFAULT = 16_000;
/** With the server's default of 151 connections, this stays under its limit. */
const KEPT_STATEMENTS = 100;

/** The options of each connection's statements by their text, the least recently used first. */
const prepared = /* @__PURE__ */ new WeakMap<CoreConnection, Map<string, object>>();

/** Notes that a statement is about to run, and closes the stalest if there are too many. Closing awaits no answer. */
export function notePrepared(connection: CoreConnection, options: { readonly sql: string }): void {
  // A limit that the program has chosen is the driver's to keep.
  if ((connection.config.maxPreparedStatements ?? DRIVER_DEFAULT) !== DRIVER_DEFAULT) return;
  let statements = prepared.get(connection);
  if (!statements) prepared.set(connection, (statements = new Map()));
  statements.delete(options.sql);
  statements.set(options.sql, options);
  if (statements.size <= KEPT_STATEMENTS) return;
  const [sql, stalest] = statements.entries().next().value!;
  statements.delete(sql);
  connection.unprepare(stalest);
}
