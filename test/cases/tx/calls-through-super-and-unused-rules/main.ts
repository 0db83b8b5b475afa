import { Configuration, ImportResource, Profile, Service, createContext } from "hairspring";
import { TransactionRules, Transactional, currentTransaction } from "hairspring/tx";

class Repository {
  @Transactional async save() {
    console.log("save", currentTransaction() !== undefined);
  }
  @Transactional({ propagation: "REQUIRES_NEW" }) async audit() {}
  @Transactional({ propagation: "SUPPORTS" }) async find() {}
  async plain() {}
  async close() {}
}

@Service
class Orders extends Repository {
  async other() {
    await super.save();
  }
  @Transactional async nested() {
    await super.audit();
  }
  override async save() {
    await super.save();
  }
  override async audit() {
    await super.audit();
  }
  @Transactional async kept() {
    await this.helper();
  }
  private async helper() {
    await super.save();
  }
  async needsNone() {
    // super.save() is only mentioned.
    await Promise.all([super.find(), super.close()]);
  }
}

@Service
class Stock {
  async reserve() {}
  async release() {}
}
@Service
@Profile("never")
export class StockArchive {
  async purge() {}
}

@Configuration
@ImportResource("./beans.xml")
@TransactionRules({ pointcut: "within(Stock*)", methods: { reserve: {}, relaese: {}, purge: {}, "find*": {} } })
export class Rules {}

const orders = (await createContext()).get(Orders);
await orders.other();
await orders.save();
await orders.kept();
await orders.nested();
await orders.audit();
