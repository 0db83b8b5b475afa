import { Service, createContext } from "hairspring";
import { SqlTemplate } from "hairspring/sql";
import { Transactional } from "hairspring/tx";
import { rows } from "./db.js";
@Service
class Shop {
  constructor(private sql: SqlTemplate) {}
  checkout(v: string, fail: boolean) {
    return this.buy(v, fail);
  }
  @Transactional async buy(v: string, fail: boolean) {
    await this.sql.update("insert into t values (?)", [v]);
    await new Promise((r) => setTimeout(r, 2));
    if (fail) throw new Error("no money");
  }
}
const app = await createContext();
await Promise.allSettled(["a", "b", "c'; --", "d"].map((v, i) => app.get(Shop).checkout(v, i % 2 === 1)));
console.log(await rows(app.get(SqlTemplate)));
await app.close();
