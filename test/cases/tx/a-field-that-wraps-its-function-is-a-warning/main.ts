import { Bean, Service, createContext } from "hairspring";
import { DriverTransactionManager, Transactional, currentTransaction } from "hairspring/tx";

const wrap = (work: () => Promise<void>) => () => work();
const say = (name: string) => console.log(name, currentTransaction() !== undefined);

@Service
@Transactional
class Orders {
  lost = wrap(async () => say("lost"));
  kept = wrap(() => this.save());
  ready = Promise.resolve().then(async () => {});
  all = [1, 2].map(async (each) => each);
  protected hidden = wrap(async () => {});
  async save() {
    say("save");
  }
}

@Service
export class Plain {
  needsNone = wrap(async () => {});
  @Bean transactionManager() {
    return new DriverTransactionManager({ begin: async () => ({ commit: async () => {}, rollback: async () => {} }) });
  }
}

const orders = (await createContext()).get(Orders);
await orders.lost();
await orders.kept();
