// Each ORM, set up as docs/orms.md says, behind one small interface. Without a manager, it gets no adapter.
import { PrismaPg } from "@prisma/adapter-pg";
import { eq } from "drizzle-orm";
import * as mysqlCore from "drizzle-orm/mysql-core";
import { drizzle as drizzleMysql } from "drizzle-orm/mysql2";
import { drizzle as drizzlePostgres } from "drizzle-orm/node-postgres";
import * as pgCore from "drizzle-orm/pg-core";
import * as sqliteCore from "drizzle-orm/sqlite-core";
import { drizzle as drizzleSqlite } from "drizzle-orm/sqlite-proxy";
import knex, { type Knex } from "knex";
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect, type Dialect } from "kysely";
import { DataSource, EntitySchema, type EntityManager } from "typeorm";
import * as mysql from "hairspring/sql/mysql";
import * as adapters from "hairspring/sql/orm";
import { transactionAwarePool, transactionAwarePrisma } from "hairspring/sql/postgres";
import { drizzleCallback, kyselyDialect } from "hairspring/sql/sqlite";
import type { TransactionManager } from "hairspring/tx";
import { PrismaClient } from "./.tmp/prisma/client.js";

export interface Orm {
  insert(label: string): PromiseLike<unknown>;
  has(label: string): Promise<boolean>;
  transaction(work: (handle: Orm) => Promise<unknown>, serializable?: boolean): Promise<unknown>;
  /** All labels, in order, through the ORM's stream. */
  stream?(): Promise<AsyncIterable<{ v: string }>>;
}

/** `base` is the real pool, or on SQLite the data source. */
export type Open = (base: any, manager?: TransactionManager) => Promise<Orm>;

const adapt = <T extends object>(
  adapter: (client: T, manager: TransactionManager) => T,
  client: T,
  manager?: TransactionManager,
) => (manager ? adapter(client, manager) : client);

function onKysely(db: Kysely<{ t: { v: string } }>): Orm {
  return {
    insert: (v) => db.insertInto("t").values({ v }).execute(),
    has: async (v) => Boolean(await db.selectFrom("t").selectAll().where("v", "=", v).executeTakeFirst()),
    transaction: (work, serializable) =>
      (serializable ? db.transaction().setIsolationLevel("serializable") : db.transaction()).execute((handle) =>
        work(onKysely(handle)),
      ),
    stream: async () => db.selectFrom("t").selectAll().orderBy("v").stream(10),
  };
}

function onDrizzle(db: any, table: any): Orm {
  const all = () => db.select().from(table).orderBy(table.v);
  return {
    insert: (v) => db.insert(table).values({ v }),
    has: async (v) => (await db.select().from(table).where(eq(table.v, v)))[0]?.v === v,
    transaction: (work, serializable) =>
      db.transaction(
        (handle: unknown) => work(onDrizzle(handle, table)),
        serializable ? { isolationLevel: "serializable" } : undefined,
      ),
    stream: all().iterator && (async () => all().iterator()),
  };
}

function onKnex(db: Knex): Orm {
  return {
    insert: (v) => db("t").insert({ v }),
    has: async (v) => Boolean(await db("t").where({ v }).first()),
    transaction: (work, serializable) =>
      db.transaction((handle) => work(onKnex(handle)), serializable ? { isolationLevel: "serializable" } : undefined),
    stream: async () => db("t").orderBy("v").stream(),
  };
}

export const Row = new EntitySchema<{ v: string }>({ name: "t", columns: { v: { type: "varchar", primary: true } } });

function onTypeOrm(manager: EntityManager): Orm {
  return {
    insert: (v) => manager.insert(Row, { v }),
    has: (v) => manager.existsBy(Row, { v }),
    transaction(work, serializable) {
      const inner = (handle: EntityManager) => work(onTypeOrm(handle));
      return serializable ? manager.transaction("SERIALIZABLE", inner) : manager.transaction(inner);
    },
    stream: () => manager.createQueryBuilder(Row, "t").select("t.v", "v").orderBy("v").stream(),
  };
}

function onPrisma(db: PrismaClient): Orm {
  return {
    insert: (v) => db.row.create({ data: { v } }),
    has: async (v) => Boolean(await db.row.findUnique({ where: { v } })),
    transaction: (work, serializable) =>
      db.$transaction(
        (handle) => work(onPrisma(handle as PrismaClient)),
        serializable ? { isolationLevel: "Serializable" } : undefined,
      ),
  };
}

const kysely = (dialect: Dialect, manager?: TransactionManager) =>
  onKysely(adapt(adapters.transactionAwareKysely, new Kysely<any>({ dialect }), manager).withoutPlugins());
const drizzle = (db: object, table: object, manager?: TransactionManager) =>
  onDrizzle(adapt(adapters.transactionAwareDrizzle, db, manager), table);
const openKnex = (client: string, connectionPool: object, manager?: TransactionManager) =>
  onKnex(
    adapt(
      adapters.transactionAwareKnex,
      knex({ client, connectionPool, log: { warn() {} } } as any),
      manager,
    ).withUserParams({}),
  );

export function openTypeOrm(pool: any, manager?: TransactionManager) {
  function Pool() {
    return transactionAwarePool(pool);
  }
  const source = pool.getConnection
    ? new DataSource({
        type: "mysql",
        database: pool.pool.config.connectionConfig.database,
        driver: { createPool: () => mysql.transactionAwarePool(pool.pool) },
        entities: [Row],
      })
    : new DataSource({ type: "postgres", driver: { Pool }, entities: [Row] });
  return adapt(adapters.transactionAwareTypeOrm, source, manager).initialize();
}

export const openPrisma = (pool: any, manager?: TransactionManager) =>
  transactionAwarePrisma(new PrismaClient({ adapter: new PrismaPg(transactionAwarePool(pool)) }), manager);

const TypeORM: Open = async (pool, manager) => onTypeOrm((await openTypeOrm(pool, manager)).manager);

export const onPostgres: Record<string, Open> = {
  Kysely: async (pool, manager) =>
    kysely(
      new PostgresDialect({ pool: transactionAwarePool(pool), cursor: (await import("pg-cursor")).default }),
      manager,
    ),
  Drizzle: async (pool, manager) =>
    drizzle(drizzlePostgres(transactionAwarePool(pool)), pgCore.pgTable("t", { v: pgCore.text() }), manager),
  Knex: async (pool, manager) => openKnex("pg", transactionAwarePool(pool), manager),
  TypeORM,
  Prisma: async (pool, manager) => onPrisma(openPrisma(pool, manager)),
};

export const onMysql: Record<string, Open> = {
  Kysely: async (pool, manager) => kysely(new MysqlDialect({ pool: mysql.transactionAwarePool(pool.pool) }), manager),
  Drizzle: async (pool, manager) =>
    drizzle(
      drizzleMysql(mysql.transactionAwarePool(pool)),
      mysqlCore.mysqlTable("t", { v: mysqlCore.text() }),
      manager,
    ),
  Knex: async (pool, manager) => openKnex("mysql2", mysql.transactionAwarePool(pool), manager),
  TypeORM,
};

export const onSqlite: Record<string, Open> = {
  Kysely: async (source, manager) => kysely(kyselyDialect(source, SqliteDialect), manager),
  Drizzle: async (source, manager) =>
    drizzle(drizzleSqlite(drizzleCallback(source)), sqliteCore.sqliteTable("t", { v: sqliteCore.text() }), manager),
};
