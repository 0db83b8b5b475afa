// pg-boss, in versions 10 and 12: the parts that are used here, and how it is started.
import { HairspringError } from "../core/error.js";

/** Not pg-boss's default, which a program may use with another version of it. */
export const SCHEMA = "hairspring_events";
export const DEAD_LETTERS = "__dead-letters";

/** pg-boss drops what has waited for two weeks, unless it is told otherwise. */
const KEPT_MINUTES = 10 * 365 * 24 * 60;
const EXPIRY_CHECK_SECONDS = 5;
const START_ATTEMPTS = 10;
const DEADLOCK = "40P01";

export interface Db {
  executeSql(text: string, values?: unknown[]): Promise<{ rows: Record<string, unknown>[] }>;
}

export interface Job {
  readonly id: string;
  readonly data: unknown;
}

export interface Boss {
  on(event: "error", listener: (error: unknown) => void): unknown;
  start(): Promise<unknown>;
  stop(options: { graceful: boolean }): Promise<void>;
  getQueue(name: string): Promise<object | null>;
  createQueue(name: string, options: object): Promise<void>;
  send(name: string, data: object, options: { db: Db; [option: string]: unknown }): Promise<string | null>;
  fetch(name: string, options: { db: Db }): Promise<Job[]>;
  fail(name: string, id: string, output: object): Promise<unknown>;
  deleteJob(name: string, id: string, options: { db: Db }): Promise<{ affected: number }>;
}

type BossClass = new (options: object) => Boss;

export function dbOf(pool: object): Db {
  return { executeSql: (text, values) => (pool as { query: Db["executeSql"] }).query(text, values) };
}

export async function createBoss(db: Db): Promise<Boss> {
  let loaded: { PgBoss?: BossClass; default?: BossClass };
  try {
    loaded = (await import("pg-boss")) as unknown as typeof loaded;
  } catch (cause) {
    const message =
      "Durable listeners need the package pg-boss, which could not be loaded. Run `npm install pg-boss`, or on " +
      "Node 20 `npm install pg-boss@10`. Have a bundler leave it external.";
    throw new HairspringError("missing-package", message, { cause });
  }
  const options = { db, schema: SCHEMA, schedule: false };
  const every = EXPIRY_CHECK_SECONDS;
  return loaded.PgBoss
    ? new loaded.PgBoss({ ...options, superviseIntervalSeconds: every, monitorIntervalSeconds: every })
    : new loaded.default!({ ...options, maintenanceIntervalSeconds: every });
}

/** Processes that make the same queue at once can deadlock, and then one of them has made it. */
export async function createQueue(boss: Boss, name: string): Promise<void> {
  for (let attempt = 1; !(await boss.getQueue(name)); attempt++) {
    try {
      return await boss.createQueue(name, { retentionMinutes: KEPT_MINUTES, retentionSeconds: KEPT_MINUTES * 60 });
    } catch (error) {
      if ((error as { code?: string }).code !== DEADLOCK || attempt === START_ATTEMPTS) throw error;
      await new Promise((resolve) => setTimeout(resolve, attempt * (100 + 100 * Math.random())));
    }
  }
}

/** pg-boss 10 takes every failure of a fetch for an empty queue. */
export async function fetchOne(boss: Boss, db: Db, name: string): Promise<Job | undefined> {
  const errors: unknown[] = [];
  const executeSql: Db["executeSql"] = (text, values) =>
    db.executeSql(text, values).catch((error: unknown) => (errors.push(error), Promise.reject(error)));
  const [job] = await boss.fetch(name, { db: { executeSql } });
  if (errors.length > 0) throw errors[0];
  return job;
}
