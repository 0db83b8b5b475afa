import { AsyncLocalStorage } from "node:async_hooks";
import { Bean, Configuration, Service, createContext } from "hairspring";
import { CacheEvict, CachePut, Cacheable } from "hairspring/cache";
import { DriverTransactionManager, Transactional, currentTransaction } from "hairspring/tx";

let commitFails = false;
const nothing = async () => {};
const manager = new DriverTransactionManager({
  begin: async () => ({
    commit: () => (commitFails ? Promise.reject(new Error("lost")) : nothing()),
    rollback: nothing,
    savepoint: async () => ({ release: nothing, rollback: nothing }),
  }),
});

@Configuration
class Config {
  @Bean manager() {
    return manager;
  }
}

// Each load gives a new number, so a result tells which load or put it came from.
let loads = 0;

@Service
class Stock {
  @Cacheable("stock") async of(_id: string) {
    return ++loads;
  }
  @CachePut("stock", { key: (id: string) => id }) @Transactional async set(_id: string, count: number) {
    return count;
  }
  @CacheEvict("stock") @Transactional async drop(_id: string) {}
  @CacheEvict("stock", { allEntries: true }) async dropAll() {}
  @CacheEvict("stock", { key: (id: string) => id }) @Transactional async dropAndTell(_id: string, hook: () => unknown) {
    currentTransaction()!.afterCommit(hook);
  }
}

const stock = (await createContext()).get(Stock);
const elsewhere = AsyncLocalStorage.snapshot();
const seen: unknown[] = [];
const inside = async (id: string) => seen.push(`in ${await stock.of(id)}`);
const outside = async (id: string) => seen.push(`out ${await elsewhere(() => stock.of(id))}`);
const fail = () => Promise.reject(new Error("undo"));

async function play(label: string, work: () => Promise<unknown>) {
  await stock.dropAll();
  loads = 0;
  await stock.of("a");
  await manager.run(work).catch(() => {});
  console.log(`${label}:`, [...seen.splice(0), `then ${await stock.of("a")} ${await stock.of("b")}`].join(", "));
}

await play("put", async () => (await stock.set("a", 50), await inside("a"), outside("a")));
await play("put, rolled back", async () => (await stock.set("a", 50), fail()));
await play("evict", async () => (await stock.drop("a"), await outside("a"), await inside("a"), outside("a")));
await play("evict, rolled back", async () => (await stock.drop("a"), await inside("a"), fail()));
await play("clear, then put", async () => (await stock.dropAll(), await inside("a"), stock.set("b", 50)));
await play("put, then clear", async () => (await stock.set("b", 50), stock.dropAll()));
await play("read", async () => (await inside("a"), await Promise.all([inside("b"), inside("b")]), inside("b")));
await play("read, rolled back", async () => (await inside("b"), await outside("b"), fail()));
await play("read from an old snapshot", async () => (await elsewhere(() => stock.drop("b")), inside("b")));
await play("NESTED, undone", () =>
  manager
    .run({ propagation: "NESTED" }, async () => (await stock.set("a", 50), await inside("b"), fail()))
    .catch(nothing),
);
await play("NESTED, kept", () => manager.run({ propagation: "NESTED" }, () => stock.set("a", 50)));
await play("savepoint", async () => {
  const savepoint = await currentTransaction()!.createSavepoint();
  await stock.set("a", 50);
  await inside("b");
  await currentTransaction()!.rollbackToSavepoint(savepoint);
});
await play(
  "REQUIRES_NEW",
  async () => (await manager.run({ propagation: "REQUIRES_NEW" }, () => stock.set("a", 50)), fail()),
);
await play("a hook that reads and throws", () => stock.dropAndTell("a", () => inside("a").then(fail)));
await play("unknown outcome", async () => (await stock.set("a", 50), (commitFails = true)));
