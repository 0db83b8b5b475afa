import assert from "node:assert/strict";
import { suite } from "uvu";
import { DataSourceTransactionManager, guarded, SqlTemplate, type DataSource } from "hairspring/sql";
import { currentTransaction, type TransactionManagerOptions } from "hairspring/tx";

/** A database under test. Each test opens it anew. */
export interface Target {
  open(size: number): {
    source: DataSource;
    /** Runs a statement through the driver's own pool or handle. */
    raw(sql: string): Promise<unknown>;
    checkClean(): Promise<void>;
    close(): Promise<void>;
  };
  /** The type of a generated key column. */
  serial: string;
  /** MySQL, unlike MariaDB, has no RETURNING. */
  lacksReturning?: boolean;
}

export const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
export const code = (expected: string) => ({ code: expected });
export const NESTED = { propagation: "NESTED" } as const;
export const REQUIRES_NEW = { propagation: "REQUIRES_NEW" } as const;

export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

function createRig(source: DataSource, raw: (sql: string) => Promise<unknown>, options: TransactionManagerOptions) {
  const reported: any[] = [];
  const outcomes: string[] = [];
  const sql = new SqlTemplate(source);
  return {
    source,
    sql,
    raw,
    reported,
    outcomes,
    tx: new DataSourceTransactionManager(source, { onError: (error) => reported.push(error), ...options }),
    insert: (label: string) => sql.update("insert into t (v) values (?)", [label]),
    rows: () => sql.query("select v from t order by v", [], (row) => row.v as string),
    watch: () => currentTransaction()!.afterCompletion((outcome) => outcomes.push(outcome)),
  };
}

export type Rig = ReturnType<typeof createRig>;
export type Test = (
  name: string,
  body: (rig: Rig) => Promise<void>,
  options?: TransactionManagerOptions & { size?: number; guard?: boolean },
) => void;

/** A test that leaves rejections unhandled on purpose empties it. */
export const unhandled: unknown[] = [];
process.on("unhandledRejection", (error) => unhandled.push(error));

/** Each test gets an empty table `t`, and must leave no connection lent, no setting changed, no rejection unhandled. */
export function testsOn(title: string, target: Target) {
  const all = suite(title);
  const test: Test = (name, body, { size = 5, guard = false, ...options } = {}) => {
    all(name, async () => {
      const { source, raw, checkClean, close } = target.open(size);
      const rig = createRig(source, raw, options);
      try {
        await rig.sql.execute("create table if not exists t (v varchar(40) primary key); delete from t");
        if (guard) guarded(source);
        await body(rig);
        await (guard ? rig.tx.run({ propagation: "NOT_SUPPORTED" }, checkClean) : checkClean());
        await sleep(0);
        assert.deepEqual(unhandled.splice(0), []);
        assert.deepEqual(rig.reported, []);
      } finally {
        await close();
      }
    });
  };
  return { test, all };
}
