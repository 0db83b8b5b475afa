/// <reference lib="esnext.disposable" preserve="true" />
import { HairspringError } from "../../core/error.js";
import { checkSeconds } from "../../tx/definition.js";
import type { TransactionCaller } from "../../tx/driver.js";
import { ignore } from "../../tx/errors.js";
import type { DataSource } from "../data-source.js";
import { badDataSource } from "../errors.js";
import type { Syntax } from "../lexer.js";
import { Source } from "../source.js";
import { listOfPlaceholders } from "../values.js";
import { classify, Lane, pragma, SqliteConnection, underOwnLock } from "./lane.js";
import type { SqliteDatabase } from "./statements.js";

export { drizzleCallback, kyselyDialect } from "./orms.js";
export { fromSqlJs } from "./sql-js.js";
export type { SqliteDatabase } from "./statements.js";

/** The settings of a SQLite `DataSource`. */
export interface SqliteOptions {
  /** How long one transaction may keep others waiting before they fail with "lock-timeout". 30 unless given. */
  waitSeconds?: number;
}

const syntax: Syntax = {
  blank: /\s+|--[^\n]*|\/\*[^]*?(?:\*\/|$)/y,
  quoted: /'[^']*'?|"[^"]*"?|`[^`]*`?|\[[^\]]*\]?/y,
  nestedComments: false,
  parameter: /\?[?\d]*|[:@$][\w$\u0080-\uffff]+/y,
  placeholder: () => "?",
  list: /* @__PURE__ */ listOfPlaceholders(""),
};

function closedError(): HairspringError {
  return new HairspringError("context-closed", "The SQLite DataSource has been closed.");
}

/**
 * SQLite. `open` returns a `node:sqlite`, `better-sqlite3` or `libsql` database, and is called again when a second
 * connection is needed. Transactions queue. Disposing closes what it opened.
 */
export function sqlite(open: () => SqliteDatabase, options: SqliteOptions = {}): DataSource & AsyncDisposable {
  if (typeof open !== "function") throw badDataSource("Expected a function that opens the SQLite database.");
  const { waitSeconds: seconds = 30 } = options;
  checkSeconds("waitSeconds", seconds);
  const patience = {
    seconds,
    error: () =>
      new HairspringError("lock-timeout", `Waited ${seconds} s for a SQLite transaction to end; it is still open.`),
  };
  // All work queues for the first lane. Work under n of the caller's own suspended transactions takes lane n.
  const lanes: Lane[] = [];
  let inMemory = false;
  let closing: Promise<void> | undefined;

  const adopt = (database: SqliteDatabase): SqliteDatabase => source.guard?.adopt(database) ?? database;

  function openFor(outer: string | undefined): SqliteDatabase {
    if (inMemory && outer !== undefined) throw underOwnLock(outer, "a database in memory has only one connection");
    if (inMemory) throw new HairspringError("connection-lost", "The SQLite database was in memory, and is gone.");
    const opened = open();
    if (typeof opened?.prepare !== "function")
      throw badDataSource("The function given to sqlite() must return a database.");
    const database = adopt(opened);
    if (outer === undefined) inMemory = !pragma(database, "database_list")["file"];
    else if (lanes.some((lane) => lane.database === database)) {
      throw underOwnLock(outer, "the function given to sqlite() returns the same connection each time");
    }
    // Waiting for the lock would block the very thread that has to release it.
    else pragma(database, "busy_timeout = 0");
    return database;
  }

  async function connect({ suspended }: TransactionCaller): Promise<SqliteConnection> {
    if (closing) throw closedError();
    const outer = suspended[0]?.name;
    const lane = (lanes[suspended.length] ??= new Lane());
    await lane.turns.take(patience);
    try {
      // The guard may have been turned on since the lane was opened.
      lane.database = lane.database ? adopt(lane.database) : openFor(outer);
      return new SqliteConnection(lane, lane.database, outer);
    } catch (error) {
      lane.turns.pass();
      throw error;
    }
  }

  async function close(): Promise<void> {
    for (const lane of lanes.filter(Boolean)) {
      await lane.turns.take()?.catch(ignore);
      lane.close();
    }
  }

  const source: Source<SqliteConnection> = new Source({
    dialect: "sqlite",
    syntax,
    returning: true,
    classify,
    connect,
  });
  return Object.assign(source, { [Symbol.asyncDispose]: () => (closing ??= close()) });
}
