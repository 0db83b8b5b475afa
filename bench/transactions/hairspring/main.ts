import { Bean, createContextSync } from "hairspring";
import { DriverTransactionManager, Transactional } from "hairspring/tx";
import { loopOver } from "../shared/measure.js";
import { begin } from "../shared/store.js";

class Shop {
  @Transactional async buy(amount: number) {
    return amount + 1;
  }
}

class Config {
  @Bean transactionManager() {
    return new DriverTransactionManager({ begin });
  }
}

export const loop = loopOver(createContextSync([Config, Shop]).get(Shop));
