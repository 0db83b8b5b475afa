import type { SqliteDatabase } from "./statements.js";

interface SqlJsStatement {
  bind(values: unknown[]): unknown;
  step(): boolean;
  getAsObject(params: null, config: { useBigInt: boolean }): Record<string, unknown>;
  get(params: null, config: { useBigInt: boolean }): unknown[];
  free(): unknown;
}

/** sql.js binds a bigint as text. */
function toSqlJs(value: unknown): unknown {
  return typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** Adapts a `sql.js` database, which runs in a browser: `sqlite(() => fromSqlJs(new SQL.Database()))`. */
export function fromSqlJs(database: SqliteDatabase & { getRowsModified(): number }): SqliteDatabase {
  function all(sql: string, values: unknown[], shape: "get" | "getAsObject" = "getAsObject"): object[] {
    // sql.js keeps its memory in a file of a random name, which no second connection could share.
    if (sql === "PRAGMA database_list") return [];
    const statement = database.prepare(sql) as SqlJsStatement;
    try {
      statement.bind(values.map(toSqlJs));
      const rows = [];
      while (statement.step()) rows.push(statement[shape](null, { useBigInt: true }));
      return rows;
    } finally {
      statement.free();
    }
  }
  return {
    exec: (sql) => database.exec(sql),
    close: () => database.close(),
    prepare(sql) {
      let asArrays = false;
      return {
        raw: (on: boolean) => (asArrays = on),
        all: (...values: unknown[]) => all(sql, values, asArrays ? "get" : "getAsObject"),
        run(...values: unknown[]) {
          all(sql, values);
          const [[lastInsertRowid]] = all("SELECT last_insert_rowid()", [], "get") as [[bigint]];
          return { changes: database.getRowsModified(), lastInsertRowid };
        },
      };
    },
  };
}
