import { ComponentScan, Configuration, Service, createContext, type EventPublisher } from "hairspring";
import { SqlTemplate } from "hairspring/sql";
import { TransactionRules, Transactional, TransactionalEventListener } from "hairspring/tx";
import { rows } from "./db.js";
class Saved {
  constructor(readonly v: string) {}
}
@Service
class Store {
  constructor(
    private sql: SqlTemplate,
    private events: EventPublisher,
  ) {}
  async findAndWrite() {
    await this.sql.update("insert into t values ('find')");
  }
  async save(v: string) {
    await this.sql.update("insert into t values (?)", [v]);
    await this.events.publish(new Saved(v));
    console.log("saving", v);
  }
  @Transactional({ timeoutSeconds: 1 }) async slow() {
    await this.save("slow");
    await new Promise((r) => setTimeout(r, 1200));
  }
}
@Service
class Mail {
  @TransactionalEventListener send(event: Saved) {
    console.log("mail", event.v);
  }
}
@Configuration
@ComponentScan
@TransactionRules({ pointcut: "within(Store)", methods: { "find*": { readOnly: true }, "*": {} } })
class Config {}
const app = await createContext(Config),
  store = app.get(Store);
await store.findAndWrite().catch(() => console.log("refused"));
await store.slow().catch((e) => console.log(e.code));
await store.save("a");
console.log(await rows(app.get(SqlTemplate)));
await app.close();
