import { Bean, Component, Configuration, Scope, createContext } from "hairspring";
import { DriverTransactionManager, type TransactionManager } from "hairspring/tx";

@Component
@Scope("transaction")
class Basket {}

@Configuration
class Storage {
  @Bean manager() {
    return new DriverTransactionManager({ begin: async () => ({ commit: async () => {}, rollback: async () => {} }) });
  }
}

const app = await createContext();
const basket = () => app.get<TransactionManager>().run(async () => app.get(Basket));
const scope = app.openScope("transaction");
console.log(await scope.run(async () => (await basket()) === (await basket())));
await basket().catch((error) => console.log(error.code));
