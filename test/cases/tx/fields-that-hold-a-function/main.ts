import { Bean, Service, createContext } from "hairspring";
import { DriverTransactionManager, Transactional, currentTransaction } from "hairspring/tx";

const wrap = (work: () => Promise<void>) => () => work();
const make = () => async () => {};
const either = (work: () => Promise<void>, _fallback: () => Promise<void>) => work;
interface Query extends PromiseLike<void> {
  limit: number;
}
const say = (name: string) => console.log(name, currentTransaction() !== undefined);

@Service
@Transactional
class Orders {
  wrapped = wrap(async () => say("wrapped"));
  readonly assigned: () => Promise<void>;
  madeElsewhere = make();
  twoCallbacks = either(
    async () => {},
    async () => {},
  );
  bound = this.save.bind(this);
  callback?: () => Promise<void>;
  kept = wrap(() => this.save());
  ready = Promise.resolve().then(async () => {});
  all = [1, 2].map(async (each) => each);
  protected hidden = wrap(async () => {});
  constructor() {
    this.assigned = async () => say("assigned");
  }
  query() {
    return Object.assign(Promise.resolve(), { limit: 1 }) as Query;
  }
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
await orders.wrapped();
await orders.assigned();
await orders.kept();
