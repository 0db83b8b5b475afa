// SQLite only pauses a statement that meets a lock, and libsql never resets it. Until it is garbage collected, it
// keeps its locks, fails each COMMIT, and holds back the autocommit of later writes that seem to have succeeded.

interface LibsqlStatement {
  run(values: unknown[]): unknown;
  /** Takes the first step at once. */
  iterate(values: unknown[]): Iterable<unknown>;
}

interface LibsqlDatabase {
  prepare(sql: string): LibsqlStatement;
  interrupt(): void;
}

const BUSY = 5;

function fails(action: () => unknown): boolean {
  try {
    action();
    return false;
  } catch {
    return true;
  }
}

/** Ends the statement if `error` is libsql's and has left it paused. There is no `reset`, so it is interrupted. */
export function endIfPaused(database: object, statement: object, values: unknown[], error: unknown): void {
  const { rawCode } = Object(error) as { rawCode?: unknown };
  if (typeof rawCode !== "number" || (rawCode & 0xff) !== BUSY) return;
  const libsql = database as LibsqlDatabase;
  const probe = libsql.prepare("SELECT 1");
  // An interrupt lasts for as long as any statement is unfinished.
  const unfinished = libsql.prepare("SELECT 1").iterate([]);
  try {
    libsql.interrupt();
    // Running it resets it first. The probe makes sure that it then stops before it has done anything.
    if (fails(() => probe.run([]))) fails(() => (statement as LibsqlStatement).run(values));
  } finally {
    fails(() => [...unfinished]);
  }
}
