import { Lazy, PostConstruct, Service, createContext, type Provider } from "hairspring";
import { SqlTemplate } from "hairspring/sql";
import { Transactional } from "hairspring/tx";
import { rows } from "./db.js";

@Service
@Lazy
class Cache {
  constructor(private sql: SqlTemplate) {}
  @PostConstruct async warm() {
    await this.sql.update("insert into t values ('warm')");
  }
}

@Service
class Shop {
  constructor(readonly cache: Provider<Promise<Cache>>) {}
  @Transactional async buy() {
    await this.cache();
  }
}

const app = await createContext();
const shop = app.get(Shop);
await shop.buy().catch((error) => console.log(error.code, error.message.includes("Shop.buy")));
await shop.cache();
await shop.buy();
console.log(await rows(app.get(SqlTemplate)));
await app.close();
