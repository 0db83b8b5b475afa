import { HairspringError } from "../core/error.js";
import { outcomeUnknown } from "../tx/errors.js";
import { noteFailure, useStore } from "../tx/use.js";
import type { Result } from "./connection.js";
import type { DataSource } from "./data-source.js";
import { badStatement } from "./errors.js";
import type { Statement } from "./lexer.js";
import { Source } from "./source.js";
import type { SqlTransaction } from "./sql-transaction.js";
import { checkedParams, expandLists } from "./values.js";

/* eslint-disable @typescript-eslint/no-explicit-any -- only the caller knows the columns of a row */

/** A statement with its checked values. */
type Bound = readonly [statement: Statement, values: readonly unknown[]];

/** The database may have folded the name's case, and a statement's own RETURNING may name other columns. */
function keyIn(row: Record<string, unknown>, keyColumn: string): unknown {
  const wanted = keyColumn.replaceAll('"', "").toLowerCase();
  const columns = Object.keys(row);
  return row[columns.find((column) => column.toLowerCase() === wanted) ?? columns[0]!];
}

/** Runs SQL in the current transaction, or by itself outside one. `?` stands for a value, and `??` for a `?`. */
export class SqlTemplate {
  readonly #source: Source;

  constructor(dataSource: DataSource) {
    this.#source = Source.of(dataSource);
  }

  /** Runs a script: any number of statements with `;` between, and no parameters. */
  async execute(script: string): Promise<void> {
    const statements = this.#source.checked(() => this.#source.statements(script, false));
    if (statements.length > 0) await this.#source.run(statements, script, (to) => to.script(statements));
  }

  /** Runs an INSERT, UPDATE or DELETE, and gives the number of rows that it affected. */
  async update(sql: string, params: readonly unknown[] = []): Promise<number> {
    return (await this.#run(this.#bind(sql, params), false)).count;
  }

  /** Inserts a row, and gives the key that the database generated for it. MySQL's is the AUTO_INCREMENT column. */
  async insert<Key = number>(sql: string, params: readonly unknown[] = [], keyColumn = "id"): Promise<Key> {
    const [given, values] = this.#bind(sql, params);
    let statement = given;
    const returning = statement.returning || this.#source.database.returning;
    if (returning && !statement.returning) {
      // Not quoted, because SQLite reads a quoted name that matches no column as a string.
      if (!/^[\p{L}_][\p{L}\p{N}_]*$|^"[^"]+"$/u.test(keyColumn))
        this.#refuse(badStatement(`Not a column: ${keyColumn}`));
      statement = { ...statement, text: `${statement.text} RETURNING ${keyColumn}` };
    }
    const result = await this.#run([statement, values], returning);
    const key = returning ? keyIn(result.rows[0] ?? {}, keyColumn) : result.key;
    if (key !== undefined && key !== null) return key as Key;
    this.#refuse(new HairspringError("incorrect-result-size", `The statement generated no key: ${sql}`));
  }

  /** Runs one statement for each row of values, and adds up the counts. Outside a transaction it is all or nothing. */
  async batch(sql: string, rows: readonly (readonly unknown[])[]): Promise<number> {
    const source = this.#source;
    const statement = source.checked(() => source.statement(sql));
    if (!Array.isArray(rows)) this.#refuse(badStatement(`The rows must be an array of arrays: ${sql}`));
    const checked = Array.from(rows, (params: readonly unknown[]) => this.#bind(sql, params, statement));
    if (checked.length === 0) return 0;
    async function inside(transaction: SqlTransaction): Promise<number> {
      transaction.check([statement]);
      let count = 0;
      for (const [expanded, values] of checked) {
        count += (await transaction.run((to) => to.query(expanded, values, false), sql)).count;
      }
      return count;
    }
    return await useStore(source, {
      inside,
      async outside(caller) {
        source.guard?.checkAlone(sql);
        const transaction = await source.begin({ ...caller, isolation: "DEFAULT", readOnly: false });
        const count = await inside(transaction).catch(async (error: unknown) => {
          await transaction.rollback();
          throw error;
        });
        await transaction.commit().catch((error: unknown) => {
          throw transaction.rolledBack ? error : outcomeUnknown("of a batch", error);
        });
        return count;
      },
    });
  }

  /** Gives the rows of a query: as objects keyed by column, or as `map` makes them. */
  async query<Row = Record<string, unknown>>(
    sql: string,
    params: readonly unknown[] = [],
    map?: (row: any, index: number) => Row,
  ): Promise<Row[]> {
    const { rows } = await this.#run(this.#bind(sql, params), true);
    return map ? rows.map((row, index) => map(row, index)) : (rows as Row[]);
  }

  /** Gives the only row of a query. With none or several, it rejects with code "incorrect-result-size". */
  async queryOne<Row = Record<string, unknown>>(
    sql: string,
    params: readonly unknown[] = [],
    map?: (row: any) => Row,
  ): Promise<Row> {
    const { rows } = await this.#run(this.#bind(sql, params), true);
    if (rows.length === 1) return map ? map(rows[0]) : (rows[0] as Row);
    this.#refuse(new HairspringError("incorrect-result-size", `Expected one row, but found ${rows.length}: ${sql}`));
  }

  #bind(sql: string, params: readonly unknown[], known?: Statement): Bound {
    const source = this.#source;
    return source.checked(() => {
      const statement = known ?? source.statement(sql);
      const values = checkedParams(statement, params);
      const expanded = expandLists(sql, values, source.database.syntax);
      return expanded ? [source.statement(expanded.sql), expanded.params] : [statement, values];
    });
  }

  #refuse(error: Error): never {
    noteFailure(this.#source, error);
    throw error;
  }

  #run([statement, values]: Bound, wantsRows: boolean): Promise<Result> {
    return this.#source.run([statement], statement.text, (to) => to.query(statement, values, wantsRows));
  }
}
