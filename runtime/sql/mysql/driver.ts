// The parts of `mysql2` that are used here.

export interface Emitter {
  on(event: string, listener: (...values: unknown[]) => void): unknown;
  removeListener(event: string, listener: (...values: unknown[]) => void): unknown;
}

/** The connection of mysql2's callback interface, which a promise connection wraps. */
export interface CoreConnection extends Emitter {
  readonly config: { readonly maxPreparedStatements?: number };
  readonly threadId: number;
  readonly stream?: { destroy(): void };
  query(sql: string | object, valuesOrDone?: unknown): Emitter;
  execute(options: object): Emitter;
  prepare(options: object, done: (error: unknown, prepared: { columns: Column[]; close(): void }) => void): unknown;
  unprepare(options: object): unknown;
  escape(value: unknown): string;
  escapeId(name: unknown): string;
  format(sql: string, values: unknown): string;
  pause(): void;
  resume(): void;
  promise(): object;
  end(done: () => void): unknown;
}

export interface Column {
  readonly name: string;
  readonly columnType: number;
}

/** Rows or a header, and the columns. Several results come as an array of each. */
export type Answer = [result: unknown, fields?: unknown];

export interface PooledConnection {
  readonly connection: CoreConnection;
  query(options: object, values?: unknown): Promise<Answer>;
  execute(options: object, values?: unknown): Promise<Answer>;
  release(): void;
  destroy(): void;
}

export interface MysqlPool {
  /** The callback pool inside a promise pool. */
  readonly pool?: object;
  promise?(): MysqlPool;
  getConnection(): Promise<PooledConnection>;
}

/** The answer to a statement that gives no rows. */
export interface Header {
  readonly affectedRows: number;
  readonly insertId: number | string;
  readonly serverStatus: number;
}

export function errorNumber(error: unknown): number {
  return (Object(error) as { errno?: number }).errno ?? 0;
}
