// Evens out node:sqlite, better-sqlite3 and libsql, which bind, count and read values differently.
import type { Result } from "../connection.js";
import { badStatement } from "../errors.js";
import type { Statement } from "../lexer.js";
import { endIfPaused } from "./libsql.js";

/** What is needed of a SQLite database. */
export interface SqliteDatabase {
  exec(sql: string): unknown;
  prepare(sql: string): unknown;
  close(): unknown;
}

interface Prepared {
  /** Whether it gives rows. node:sqlite does not say. */
  readonly reader?: boolean;
  all(...params: unknown[]): Record<string, unknown>[];
  run(...params: unknown[]): { changes: number | bigint; lastInsertRowid?: number | bigint };
  columns?(): unknown[];
  raw?(on: boolean): unknown;
  setReturnArrays?(on: boolean): unknown;
  safeIntegers?(on: boolean): unknown;
  setReadBigInts?(on: boolean): unknown;
}

export type RowShape = "objects" | "arrays";

/** A statement gives either rows or a count. */
export interface OrmResult {
  readonly rows: unknown[];
  readonly changes?: number;
  readonly lastInsertRowid?: number | bigint | undefined;
}

const CHANGES_ROWS = /^(?:INSERT|UPDATE|DELETE|REPLACE|WITH)\b/;

/** libsql ends the process when it is given a value that it does not know, so nothing else gets through. */
function toSqlite(value: unknown, index: number): unknown {
  if (value === null || typeof value === "string" || value instanceof Uint8Array) return value;
  if (typeof value === "boolean") return value ? 1n : 0n;
  // A number is bound as a real, which a text column would store as "1.0".
  if (typeof value === "number" && !Number.isNaN(value)) return Number.isSafeInteger(value) ? BigInt(value) : value;
  if (typeof value === "bigint" && BigInt.asIntN(64, value) === value) return value;
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  throw badStatement(
    `SQLite cannot store value ${index + 1}. It takes null, a string, a number, a 64-bit bigint, a boolean, a Date or bytes.`,
  );
}

function fromSqlite(value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  return value instanceof ArrayBuffer ? new Uint8Array(value) : value;
}

function plainRow(row: Record<string, unknown>): Record<string, unknown> {
  const plain = { ...row };
  for (const column of Object.keys(plain)) plain[column] = fromSqlite(plain[column]);
  return plain;
}

function withPrepared<R>(
  database: SqliteDatabase,
  text: string,
  params: readonly unknown[],
  use: (prepared: Prepared, given: unknown[]) => R,
): R {
  const values = params.map(toSqlite);
  const prepared = database.prepare(text) as Prepared;
  try {
    // libsql takes a lone null or buffer for named parameters, and node:sqlite takes an array for them.
    return use(prepared, prepared.reader === undefined ? values : [values]);
  } catch (error) {
    endIfPaused(database, prepared, values, error);
    throw error;
  }
}

function readAll(prepared: Prepared, given: unknown[]): Record<string, unknown>[] {
  prepared.safeIntegers?.(true);
  prepared.setReadBigInts?.(true);
  return prepared.all(...given);
}

export function runStatement(
  database: SqliteDatabase,
  { text, head }: Pick<Statement, "text" | "head">,
  params: readonly unknown[],
  wantsRows: boolean,
): Result {
  const changesRows = CHANGES_ROWS.test(head);
  return withPrepared(database, text, params, (prepared, given) => {
    // libsql's `run` leaves a statement that gives rows unfinished, and the COMMIT then fails.
    if (!(prepared.reader ?? wantsRows)) {
      const { changes } = prepared.run(...given);
      return { rows: [], count: changesRows ? Number(changes) : 0 };
    }
    const rows = readAll(prepared, given).map(plainRow);
    return { rows, count: changesRows ? rows.length : 0 };
  });
}

export function runForOrm(
  database: SqliteDatabase,
  { text, head, returning }: Statement,
  params: readonly unknown[],
  shape: RowShape,
): OrmResult {
  return withPrepared(database, text, params, (prepared, given) => {
    const givesRows =
      prepared.reader ??
      prepared.columns?.().length ??
      (returning || /^WITH|^(?!INSERT|UPDATE|DELETE|REPLACE)/.test(head));
    if (!givesRows) {
      const { changes, lastInsertRowid } = prepared.run(...given);
      return { rows: [], changes: CHANGES_ROWS.test(head) ? Number(changes) : 0, lastInsertRowid };
    }
    if (shape === "objects") return { rows: readAll(prepared, given).map(plainRow) };
    // The values of an object will not do, since the columns of a join may share a name.
    const useArrays = prepared.raw ?? prepared.setReturnArrays;
    if (!useArrays)
      throw badStatement("This SQLite driver cannot give rows as arrays. node:sqlite can from Node 22.16.");
    useArrays.call(prepared, true);
    return { rows: (readAll(prepared, given) as unknown as unknown[][]).map((row) => row.map(fromSqlite)) };
  });
}

/** SQLite's extended result code, or 0. */
export function resultCode(error: unknown): number {
  const { errcode, rawCode, code, message } = Object(error) as Record<string, unknown>;
  const number = errcode ?? rawCode;
  if (typeof number === "number") return number;
  // better-sqlite3 gives the code's name, and sql.js only the message.
  const text = `${String(code)} ${String(message)}`;
  if (/^SQLITE_CONSTRAINT_(?:UNIQUE|PRIMARYKEY|ROWID)|^undefined UNIQUE constraint failed/.test(text)) return 2067;
  if (/^SQLITE_CONSTRAINT|^undefined [A-Z ]+ constraint failed/.test(text)) return 19;
  if (/^SQLITE_READONLY|^undefined attempt to write a readonly/.test(text)) return 8;
  return /^SQLITE_(?:BUSY|LOCKED)/.test(text) ? 5 : 0;
}
