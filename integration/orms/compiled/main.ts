// One application with all four clients as beans, each injected once.
import { PrismaPg } from "@prisma/adapter-pg";
import { drizzle, type NodePgDatabase } from "drizzle-orm/node-postgres";
import { pgTable, text } from "drizzle-orm/pg-core";
import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { DataSource, EntitySchema } from "typeorm";
import { Bean, Configuration, Service, createContext } from "hairspring";
import { DataSourceTransactionManager, SqlTemplate } from "hairspring/sql";
import { postgres, transactionAwarePool, transactionAwarePrisma } from "hairspring/sql/postgres";
import { Transactional } from "hairspring/tx";
import { PrismaClient } from "./prisma/client.js";

interface Tables {
  t: { v: string };
}
const table = pgTable("t", { v: text().primaryKey() });
const Row = new EntitySchema<{ v: string }>({ name: "t", columns: { v: { type: "text", primary: true } } });

@Configuration
export class Storage {
  @Bean({ destroyMethod: "end" }) pool() {
    return new pg.Pool({ connectionString: process.env.DATABASE_URL });
  }
  @Bean transactionManager(pool: pg.Pool) {
    return new DataSourceTransactionManager(postgres(pool));
  }
  @Bean sql(pool: pg.Pool) {
    return new SqlTemplate(postgres(pool));
  }
  @Bean kysely(pool: pg.Pool) {
    return new Kysely<Tables>({ dialect: new PostgresDialect({ pool: transactionAwarePool(pool) }) });
  }
  @Bean drizzle(pool: pg.Pool) {
    return drizzle(transactionAwarePool(pool));
  }
  @Bean typeOrm(pool: pg.Pool) {
    function Pool() {
      return transactionAwarePool(pool);
    }
    return new DataSource({ type: "postgres", driver: { Pool }, entities: [Row] }).initialize();
  }
  @Bean prisma(pool: pg.Pool) {
    return transactionAwarePrisma(new PrismaClient({ adapter: new PrismaPg(transactionAwarePool(pool)) }));
  }
}

@Service
class Shop {
  constructor(
    private sql: SqlTemplate,
    private kysely: Kysely<Tables>,
    private drizzle: NodePgDatabase,
    private typeOrm: DataSource,
    private prisma: PrismaClient,
  ) {}

  @Transactional
  async order(label: string, fails: boolean) {
    await this.write(label);
    await this.extra(`${label}-extra`).catch(() => {});
    await this.audit(`${label}-audit`);
    if (fails) throw new Error(label);
  }

  @Transactional({ propagation: "NESTED" })
  async extra(label: string) {
    await this.write(label);
    throw new Error(label);
  }

  @Transactional({ propagation: "REQUIRES_NEW" })
  audit(label: string) {
    return this.write(label);
  }

  private async write(label: string) {
    await this.sql.update("insert into t values (?)", [`${label} sql`]);
    await this.kysely
      .insertInto("t")
      .values({ v: `${label} kysely` })
      .execute();
    await this.drizzle.insert(table).values({ v: `${label} drizzle` });
    await this.typeOrm.manager.save(Row, { v: `${label} typeorm` });
    await this.prisma.row.create({ data: { v: `${label} prisma` } });
  }
}

const app = await createContext();
const shop = app.get(Shop);
const orders = Promise.allSettled([shop.order("kept", false), shop.order("undone", true)]);
// The orders are still in flight, and must end before their clients are closed.
await app.close();
console.log((await orders).map(({ status }) => status).join());
