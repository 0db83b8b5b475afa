// The SQLite drivers are synchronous, while a statement may have to wait for a transaction. So an ORM is given a
// driver of its own kind that can wait, rather than a database.
import { frameOf, innermostFrame } from "../../tx/ambient.js";
import type { ActiveFrame } from "../../tx/frame.js";
import { awareSources, type AwareDialect } from "../aware/dialect.js";
import { standIns } from "../aware/frames.js";
import { AwareSession } from "../aware/session.js";
import type { DataSource } from "../data-source.js";
import { badDataSource } from "../errors.js";
import { Source } from "../source.js";
import { checkedParams } from "../values.js";
import type { SqliteConnection } from "./lane.js";
import type { OrmResult, RowShape } from "./statements.js";

type Session = AwareSession<SqliteConnection>;

interface KyselyQuery {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

// A transaction is always serializable, and the ORMs ask for no mode that would change that.
const awareDialect: AwareDialect<SqliteConnection> = { sharesConnection: true };

function sqliteSource(dataSource: DataSource): Source<SqliteConnection> {
  const source = Source.of(dataSource);
  if (source.dialect === "sqlite") return source as Source<SqliteConnection>;
  throw badDataSource(`Expected a DataSource made by sqlite(open). On ${source.dialect}, use transactionAwarePool.`);
}

async function send(session: Session, sql: string, params: readonly unknown[], shape: RowShape): Promise<OrmResult> {
  // A driver would run the first of two statements, and fill a missing value with NULL, without a word.
  const { source } = session;
  const statement = source.checked(() => source.statement(sql));
  const values = source.checked(() => checkedParams(statement, params));
  const result = await session.run(sql, values, (to) => to.request(statement, values, shape));
  return typeof result === "string" ? { rows: [] } : result;
}

class KyselyConnection {
  constructor(readonly session: Session) {}

  async executeQuery({ sql, parameters }: KyselyQuery): Promise<object> {
    const { rows, changes, lastInsertRowid } = await send(this.session, sql, parameters, "objects");
    if (changes === undefined) return { rows };
    const insertId = lastInsertRowid === undefined ? undefined : BigInt(lastInsertRowid);
    return { rows, numAffectedRows: BigInt(changes), insertId };
  }

  /** All rows are read at once, since a statement that stayed open would keep the only connection. */
  async *streamQuery(query: KyselyQuery): AsyncGenerator<object> {
    yield await this.executeQuery(query);
  }
}

/** Kysely's dialect for a SQLite `DataSource`: `new Kysely({ dialect: kyselyDialect(source, SqliteDialect) })`. */
export function kyselyDialect<Dialect extends { createDriver(): object }>(
  dataSource: DataSource,
  SqliteDialect: new (config: never) => Dialect,
): Dialect {
  const source = sqliteSource(dataSource);
  const dialect = new SqliteDialect({} as never);
  const createDriver = dialect.createDriver.bind(dialect);
  // Kysely's driver still writes BEGIN, COMMIT and the savepoints.
  dialect.createDriver = () =>
    Object.assign(createDriver(), {
      init: async () => {},
      destroy: async () => {},
      acquireConnection: async () => new KyselyConnection(new AwareSession(source, awareDialect)),
      releaseConnection: async ({ session }: KyselyConnection) => session.release(),
    });
  return dialect;
}

/** What `drizzle` of `drizzle-orm/sqlite-proxy` takes, for a SQLite `DataSource`. */
export function drizzleCallback(
  dataSource: DataSource,
): (sql: string, params: unknown[], method: "run" | "all" | "values" | "get") => Promise<{ rows: unknown[] }> {
  const source = sqliteSource(dataSource);
  // Drizzle has no connections here, so only the call that its adapter makes tells whose COMMIT one is.
  const sessions = new WeakMap<ActiveFrame, Session>();
  const remedy = "pass the client through transactionAwareDrizzle, from hairspring/sql/orm";
  function run(sql: string, params: unknown[]): Promise<OrmResult> {
    const frame = frameOf(source, innermostFrame());
    const session = (frame && sessions.get(frame)) ?? new AwareSession(source, awareDialect);
    if (!frame || !standIns.has(frame)) return session.runOnce(() => send(session, sql, params, "arrays"), remedy);
    sessions.set(frame, session);
    return send(session, sql, params, "arrays");
  }
  async function callback(sql: string, params: unknown[], method: string): Promise<{ rows: unknown[] }> {
    const result = await run(sql, params);
    return method === "get" ? { rows: result.rows[0] as unknown[] } : result;
  }
  awareSources.set(callback, source);
  return callback;
}
