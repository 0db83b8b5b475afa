import { Service, createContext } from "hairspring";
import { SqlTemplate } from "hairspring/sql";
import { Transactional } from "hairspring/tx";
import { rows } from "./db.js";
let late!: Promise<unknown>;
@Service
class Shop {
  constructor(private sql: SqlTemplate) {}
  @Transactional async buy() {
    late = new Promise((r) => setTimeout(r, 50)).then(() => this.sql.update("insert into t values ('late')"));
    await Promise.all([late, Promise.reject(new Error("first"))]);
  }
}
const app = await createContext();
await app
  .get(Shop)
  .buy()
  .catch((e) => console.log(e.message));
await late.catch((e) => console.log(e.code));
console.log(await rows(app.get(SqlTemplate)));
await app.close();
