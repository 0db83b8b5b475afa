import { Bean, Configuration } from "hairspring";
import { DriverTransactionManager } from "hairspring/tx";

const say = (text: string) => async () => console.log(text);
const driver = { begin: async () => ({ commit: say("commit"), rollback: say("rollback") }) };

@Configuration
export class Store {
  @Bean transactionManager() {
    return new DriverTransactionManager(driver, {
      waitSeconds: 0.5,
      onError: (error) => console.log("onError", String(error)),
    });
  }
}
