// Each ORM, set up as docs/orms.md says, behind one small interface.
import { PrismaPg } from "@prisma/adapter-pg";
import { drizzle } from "drizzle-orm/node-postgres";
import { eq } from "drizzle-orm";
import { pgTable, text } from "drizzle-orm/pg-core";
import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { DataSource, EntitySchema, type EntityManager } from "typeorm";
import { transactionAwarePool, transactionAwarePrisma } from "hairspring/sql/postgres";
import { PrismaClient } from "./.tmp/prisma/client.js";

export interface Orm {
  insert(label: string): PromiseLike<unknown>;
  has(label: string): Promise<boolean>;
  transaction(work: (handle: Orm) => Promise<unknown>, serializable?: boolean): Promise<unknown>;
}

function onKysely(db: Kysely<{ t: { v: string } }>): Orm {
  return {
    insert: (v) => db.insertInto("t").values({ v }).execute(),
    has: async (v) => Boolean(await db.selectFrom("t").selectAll().where("v", "=", v).executeTakeFirst()),
    transaction: (work, serializable) =>
      (serializable ? db.transaction().setIsolationLevel("serializable") : db.transaction()).execute((handle) =>
        work(onKysely(handle)),
      ),
  };
}

const table = pgTable("t", { v: text().primaryKey() });

function onDrizzle(db: Pick<ReturnType<typeof drizzle>, "insert" | "select" | "transaction">): Orm {
  return {
    insert: (v) => db.insert(table).values({ v }),
    has: async (v) => (await db.select().from(table).where(eq(table.v, v))).length > 0,
    transaction: (work, serializable) =>
      db.transaction(
        (handle) => work(onDrizzle(handle)),
        serializable ? { isolationLevel: "serializable" } : undefined,
      ),
  };
}

const Row = new EntitySchema<{ v: string }>({ name: "t", columns: { v: { type: "text", primary: true } } });

function onTypeOrm(manager: EntityManager): Orm {
  return {
    insert: (v) => manager.insert(Row, { v }),
    has: (v) => manager.existsBy(Row, { v }),
    transaction(work, serializable) {
      const inner = (handle: EntityManager) => work(onTypeOrm(handle));
      return serializable ? manager.transaction("SERIALIZABLE", inner) : manager.transaction(inner);
    },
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

export function openTypeOrm(pool: pg.Pool) {
  const aware = transactionAwarePool(pool);
  function Pool() {
    return aware;
  }
  return new DataSource({ type: "postgres", driver: { Pool }, entities: [Row] }).initialize();
}

export const openPrisma = (pool: pg.Pool) =>
  transactionAwarePrisma(new PrismaClient({ adapter: new PrismaPg(transactionAwarePool(pool)) }));

export const orms: Record<string, (pool: pg.Pool) => Promise<Orm>> = {
  Kysely: async (pool) => onKysely(new Kysely({ dialect: new PostgresDialect({ pool: transactionAwarePool(pool) }) })),
  Drizzle: async (pool) => onDrizzle(drizzle(transactionAwarePool(pool))),
  TypeORM: async (pool) => onTypeOrm((await openTypeOrm(pool)).manager),
  Prisma: async (pool) => onPrisma(openPrisma(pool)),
};
