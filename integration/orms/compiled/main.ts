// One application with all five clients as beans, each injected once, on a guarded pool that is no bean.
import { PrismaPg } from "@prisma/adapter-pg";
import { drizzle, type NodePgDatabase } from "drizzle-orm/node-postgres";
import { pgTable, text } from "drizzle-orm/pg-core";
import knex, { type Knex } from "knex";
import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { DataSource, EntitySchema } from "typeorm";
import { Bean, Configuration, PreDestroy, Service, createContext } from "hairspring";
import { DataSourceTransactionManager, guarded, SqlTemplate } from "hairspring/sql";
import {
  transactionAwareDrizzle,
  transactionAwareKnex,
  transactionAwareKysely,
  transactionAwareTypeOrm,
} from "hairspring/sql/orm";
import { postgres, transactionAwarePool, transactionAwarePrisma } from "hairspring/sql/postgres";
import { Transactional, type TransactionManager } from "hairspring/tx";
import { PrismaClient } from "./prisma/client.js";

interface Tables {
  t: { v: string };
}
const table = pgTable("t", { v: text().primaryKey() });
const Row = new EntitySchema<{ v: string }>({ name: "t", columns: { v: { type: "text", primary: true } } });

@Configuration
export class Storage {
  readonly #pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
  readonly #aware = transactionAwarePool(this.#pool);

  @Bean transactionManager() {
    return new DataSourceTransactionManager(guarded(postgres(this.#pool)));
  }
  @Bean sql() {
    return new SqlTemplate(postgres(this.#pool));
  }
  @Bean kysely(manager: TransactionManager) {
    return transactionAwareKysely(new Kysely<Tables>({ dialect: new PostgresDialect({ pool: this.#aware }) }), manager);
  }
  @Bean drizzle(manager: TransactionManager) {
    return transactionAwareDrizzle(drizzle(this.#aware), manager);
  }
  @Bean knex(manager: TransactionManager): Knex {
    return transactionAwareKnex(knex({ client: "pg", connectionPool: this.#aware }), manager);
  }
  @Bean typeOrm(manager: TransactionManager) {
    const aware = this.#aware;
    function Pool() {
      return aware;
    }
    return transactionAwareTypeOrm(
      new DataSource({ type: "postgres", driver: { Pool }, entities: [Row] }),
      manager,
    ).initialize();
  }
  @Bean prisma(manager: TransactionManager) {
    return transactionAwarePrisma(new PrismaClient({ adapter: new PrismaPg(this.#aware) }), manager);
  }
  @PreDestroy end() {
    return this.#pool.end();
  }
}

@Service
class Shop {
  constructor(
    private sql: SqlTemplate,
    private kysely: Kysely<Tables>,
    private drizzle: NodePgDatabase,
    private knex: Knex,
    private typeOrm: DataSource,
    private prisma: PrismaClient,
  ) {}

  decline(label: string) {
    return this.kysely.transaction().execute(async () => {
      await this.order(label, false);
      throw new Error("declined");
    });
  }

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
    await this.knex("t").insert({ v: `${label} knex` });
    await this.typeOrm.manager.save(Row, { v: `${label} typeorm` });
    await this.prisma.row.create({ data: { v: `${label} prisma` } });
  }
}

const app = await createContext();
const shop = app.get(Shop);
await shop.decline("joined").catch((error: Error) => console.log(error.message));
const orders = Promise.allSettled([shop.order("kept", false), shop.order("undone", true)]);
// The orders are still in flight, and must end before their clients are closed.
await app.close();
console.log((await orders).map(({ status }) => status).join());
