import { Bean, Configuration, ImportResource, createContext } from "hairspring";
import type { MessageSource } from "hairspring/i18n";
import type { SqlTemplate } from "hairspring/sql";
import { sqlite } from "hairspring/sql/sqlite";
import { Transactional } from "hairspring/tx";
import Database from "libsql";

export class Shop {
  opened!: Date;
  hours!: Record<string, number>;
  messages!: MessageSource;
  sql!: SqlTemplate;

  @Transactional
  async sell() {
    await this.sql.update("insert into sales values (1)");
    throw new Error("refused");
  }
}

@Configuration
@ImportResource("./beans.xml")
class Config {
  @Bean dataSource() {
    return sqlite(() => new Database(":memory:"));
  }
}

const context = await createContext(Config);
const shop = context.get(Shop);
console.log(
  context.get("started") instanceof Date,
  shop.opened.toISOString(),
  context.get(Date, "opened") === shop.opened,
);
console.log(context.get<URL>("home").pathname, context.get("cache") instanceof Map);
console.log(context.get("motto"), context.get("floors"), context.get("tills"), shop.hours);
console.log(shop.messages.getMessage("hi", ["Ann"], "de"));
await shop.sql.execute("create table sales (id integer)");
await shop.sell().catch((error: Error) => console.log(error.message));
console.log((await shop.sql.query("select * from sales")).length);
