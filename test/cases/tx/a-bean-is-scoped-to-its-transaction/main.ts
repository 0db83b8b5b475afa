import { Bean, Component, Configuration, PreDestroy, Scope, Service, createContext, type Provider } from "hairspring";
import { DriverTransactionManager, Transactional, type TransactionManager } from "hairspring/tx";

let made = 0;

@Component
@Scope("request")
class Caller {
  name = "ann";
}

@Component
@Scope("transaction")
class Loader {
  readonly id = ++made;
  @PreDestroy drop() {
    console.log(`drop ${this.id}`);
  }
}

@Component
@Scope("transaction")
class Audit {
  constructor(
    readonly caller: Caller,
    readonly loader: Loader,
    readonly current: Provider<Loader>,
  ) {}
}

class Report {
  constructor(readonly loader: Loader) {}
}

@Configuration
class Storage {
  @Bean manager() {
    return new DriverTransactionManager({
      begin: async () => ({
        commit: async () => console.log("commit"),
        rollback: async () => console.log("rollback"),
        savepoint: async () => ({ release: async () => {}, rollback: async () => {} }),
      }),
    });
  }
  @Bean @Scope("transaction") async report(loader: Loader) {
    return new Report(loader);
  }
}

@Service
class Orders {
  constructor(
    private loader: Provider<Loader>,
    private audit: Provider<Audit>,
  ) {}

  @Transactional async id() {
    await null;
    return this.loader().id;
  }
  @Transactional({ propagation: "NESTED" }) async nested() {
    return this.loader().id;
  }
  @Transactional({ propagation: "REQUIRES_NEW" }) async separate(audit: Audit) {
    return audit.current().id;
  }
  @Transactional async place() {
    const audit = this.audit();
    const ids = [audit.loader.id, await this.id(), await this.nested(), await this.separate(audit), this.loader().id];
    console.log(audit.caller.name, ids.join());
    throw new Error("declined");
  }
}

const app = await createContext();
const [orders, manager] = [app.get(Orders), app.get<TransactionManager>()];
const codeOf = (error: { code: string }) => console.log(error.code);

const request = app.openScope("request");
await request.run(() => orders.place()).catch(() => {});
await request.close();

console.log((await Promise.all([orders.id(), orders.id()])).join());

await manager.run(async () => {
  const brief = app.openScope("request");
  const first = brief.get(Loader);
  await brief.close();
  console.log((await app.getAsync(Report)).loader === first);
});

await app.getAsync(Report).catch(codeOf);
const [late] = await manager.run(async () => [
  new Promise((resolve) => setTimeout(resolve, 20)).then(() => app.get(Loader)),
]);
await late!.catch(codeOf);

const closing = manager.run(() => new Promise((resolve) => setTimeout(resolve, 5)).then(() => orders.id()));
await app.close();
console.log(await closing);
