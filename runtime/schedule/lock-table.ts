// A row for each lock, in a table that processes of different releases share: its columns are a stored format.
import type { DataSource } from "../sql/data-source.js";
import { DataSourceTransactionManager } from "../sql/manager.js";
import { SqlTemplate } from "../sql/template.js";

/** The database's clock, in milliseconds since 1970. */
const NOW: Readonly<Record<string, string>> = {
  postgres: "CAST(FLOOR(EXTRACT(EPOCH FROM clock_timestamp()) * 1000) AS BIGINT)",
  mysql: "(TIMESTAMPDIFF(MICROSECOND, '1970-01-01 00:00:00', UTC_TIMESTAMP(3)) DIV 1000)",
  sqlite: "CAST(ROUND((julianday('now') - 2440587.5) * 86400000) AS INTEGER)",
};

const CREATE = `CREATE TABLE IF NOT EXISTS hairspring_lock (
  name VARCHAR(190) NOT NULL PRIMARY KEY, tick BIGINT NOT NULL, held_until BIGINT NOT NULL, turn BIGINT NOT NULL
)`;

export interface LockState {
  readonly now: number;
  /** When the latest run was due. */
  readonly tick: number;
  /** When its hold ends, or has ended. */
  readonly heldUntil: number;
  /** How often the lock has been taken. A holder knows its own hold by it. */
  readonly turn: number;
}

export class LockRow {
  readonly #sql: SqlTemplate;
  readonly #manager: DataSourceTransactionManager;
  readonly #now: string;
  readonly #name: string;

  constructor(dataSource: DataSource, name: string) {
    this.#sql = new SqlTemplate(dataSource);
    this.#manager = new DataSourceTransactionManager(dataSource);
    this.#now = NOW[dataSource.dialect]!;
    this.#name = name;
  }

  /** Makes the table and the row where they are missing, so a user who may not create tables can be given it. */
  async read(): Promise<LockState> {
    const found = await this.#select().catch(async () => {
      // Processes that start together may both create it, and then one fails.
      await this.#write(CREATE, []).catch((error: unknown) => this.#select().catch(() => Promise.reject(error)));
      return this.#select();
    });
    if (found) return found;
    const insert = "INSERT INTO hairspring_lock (name, tick, held_until, turn) VALUES (?, 0, 0, 0)";
    await this.#write(insert, [this.#name], "duplicate-key");
    return this.read();
  }

  /** Takes the lock, unless anything has happened to it since it was read. */
  take({ turn, heldUntil }: LockState, tick: number, leaseMs: number): Promise<boolean> {
    const changes = `tick = ?, held_until = ${this.#now} + ?, turn = turn + 1`;
    const update = `UPDATE hairspring_lock SET ${changes} WHERE name = ? AND turn = ? AND held_until = ?`;
    return this.#write(update, [tick, leaseMs, this.#name, turn, heldUntil], "serialization-failure");
  }

  /** Lets a hold end so long from now. Gives false where another has taken the lock since. */
  hold(turn: number, ms: number): Promise<boolean> {
    const update = `UPDATE hairspring_lock SET held_until = ${this.#now} + ? WHERE name = ? AND turn = ?`;
    return this.#write(update, [ms, this.#name, turn]);
  }

  async #select(): Promise<LockState | undefined> {
    const select = `SELECT ${this.#now} AS clock, tick, held_until, turn FROM hairspring_lock WHERE name = ?`;
    const [state] = await this.#sql.query(select, [this.#name], (row) => ({
      now: Number(row.clock),
      tick: Number(row.tick),
      heldUntil: Number(row.held_until),
      turn: Number(row.turn),
    }));
    return state;
  }

  /** Gives whether it changed a row. `lostRace` is the code of the error which says that another was first. */
  async #write(sql: string, params: readonly unknown[], lostRace?: string): Promise<boolean> {
    try {
      return (await this.#manager.run({ propagation: "NOT_SUPPORTED" }, () => this.#sql.update(sql, params))) > 0;
    } catch (error) {
      if (lostRace && (error as { code?: string }).code === lostRace) return false;
      throw error;
    }
  }
}
