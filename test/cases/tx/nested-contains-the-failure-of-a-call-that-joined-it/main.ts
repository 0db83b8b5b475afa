import { Service, createContext } from "hairspring";
import { SqlTemplate } from "hairspring/sql";
import { Transactional } from "hairspring/tx";
import { rows } from "./db.js";
@Service
@Transactional
class Importer {
  constructor(private sql: SqlTemplate) {}
  async all(values: string[]) {
    for (const v of values) await this.one(v).catch(() => {});
  }
  @Transactional({ propagation: "NESTED" }) async one(v: string) {
    await this.insert(v);
  }
  async insert(v: string) {
    await this.sql.update("insert into t values (?)", [v]);
    if (v === "bad") throw new Error(v);
  }
}
const app = await createContext();
await app.get(Importer).all(["a", "bad", "c"]);
console.log(await rows(app.get(SqlTemplate)));
await app.close();
