// The casts around numbers must not show in a result. They make a column a DECIMAL, which mysql2 gives as text, and
// become a part of its name.
import type { Result } from "../connection.js";
import type { Statement } from "../lexer.js";
import type { Column, CoreConnection } from "./driver.js";
import { plainDigits, withoutCasts } from "./numbers.js";

const [DOUBLE, BIGINT, DECIMAL] = [5, 8, 246];
/** From here on a double may lose cents. */
const LARGE_AMOUNT = 1e13;

/** Which of each statement's columns doubles would make doubles, by its text with those doubles. */
const known = /* @__PURE__ */ new WeakMap<Statement, Map<string, readonly boolean[]>>();

/** Only the server can follow a type through functions, subqueries and unions. Preparing a text runs nothing. */
function findDoubles(connection: CoreConnection, sql: string): Promise<readonly boolean[]> {
  return new Promise((resolve, reject) => {
    connection.prepare({ sql }, (error, prepared) => {
      if (error) return reject(error);
      // Some versions of mysql2 keep what they prepare.
      if (!connection.unprepare({ sql })) prepared.close();
      resolve(prepared.columns.map(({ columnType }) => columnType === DOUBLE));
    });
  });
}

function toNumber(digits: string): number | string {
  const value = Number(digits);
  const isHeld =
    Math.abs(value) < LARGE_AMOUNT || plainDigits(value) === digits.replace(/\.0*$|(?<=\.\d*[1-9])0+$/, "");
  return isHeld ? value : digits;
}

/** Changes the rows. The server is asked once for each statement, and only if it has given an exact number as text. */
export async function restoreNumbers(
  connection: CoreConnection,
  statement: Statement,
  withDoubles: string,
  rows: Result["rows"],
  columns: readonly Column[],
): Promise<void> {
  const exact = columns.filter(({ columnType }) => columnType === DECIMAL || columnType === BIGINT);
  const asText = exact.filter(({ name }) => rows.some((row) => typeof row[name] === "string"));
  if (asText.length === 0) return;
  const byText = known.get(statement) ?? new Map<string, readonly boolean[]>();
  const doubles = byText.get(withDoubles) ?? (await findDoubles(connection, withDoubles));
  known.set(statement, byText.set(withDoubles, doubles));
  for (const { name } of asText) {
    // Of two columns with one name, a row has the last.
    if (!doubles[columns.findLastIndex((column) => column.name === name)]) continue;
    for (const row of rows) if (typeof row[name] === "string") row[name] = toNumber(row[name]);
  }
}

/** A column without an alias is named after its expression. */
export function withWrittenNames({ text }: Statement, rows: Result["rows"]): Result["rows"] {
  const hasCast = (name: string): boolean => name.includes("CAST(?") && !text.includes(name);
  if (!Object.keys(rows[0] ?? {}).some(hasCast)) return rows;
  return rows.map((row) =>
    Object.fromEntries(Object.entries(row).map(([name, value]) => [hasCast(name) ? withoutCasts(name) : name, value])),
  );
}
