import { Bean, createContext } from "hairspring";
import { EnableTransactionManagement, TransactionRules, Transactional } from "hairspring/tx";
import { Recorder } from "./recorder.js";

class Managers {
  @Bean transactionManager() {
    return new Recorder("usual");
  }
  @Bean orders() {
    return new Recorder("orders");
  }
  @Bean audit() {
    return new Recorder("audit");
  }
}
class Shop {
  @Transactional async buy() {}
  @Transactional({ manager: "audit" }) async log() {}
  async both() {}
}
@EnableTransactionManagement({ manager: "orders" })
@TransactionRules({ pointcut: "within(Shop)", methods: { both: { retries: 1 } } })
@TransactionRules({ pointcut: "within(Shop)", methods: { both: { retries: 2 } } })
@TransactionRules({ pointcut: "within(Shop)", manager: "audit", methods: { both: { retries: 3 } } })
class Config {}

const parent = await createContext(Managers);
const child = await createContext(Shop, { parent });
for (const shop of [(await createContext([Managers, Shop, Config])).get(Shop), child.get(Shop)]) {
  await shop.buy();
  await shop.log();
  await shop.both();
}
