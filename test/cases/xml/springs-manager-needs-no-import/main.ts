import { Bean, Configuration, ImportResource, createContext } from "hairspring";
import type { MessageSource } from "hairspring/i18n";
import { sqlite } from "hairspring/sql/sqlite";
import { Transactional, currentTransaction } from "hairspring/tx";
import Database from "libsql";

class Shop {
  @Transactional
  async sell() {
    return currentTransaction() !== undefined;
  }
}

@Configuration
@ImportResource("./beans.xml")
class Config {
  @Bean dataSource() {
    return sqlite(() => new Database(":memory:"));
  }
}

const context = await createContext([Config, Shop]);
console.log(await context.get(Shop).sell(), "query" in context.get<object>("jdbc"));
console.log(context.get<MessageSource>("texts").getMessage("hi"));
