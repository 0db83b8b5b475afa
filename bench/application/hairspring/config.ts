import { Bean, ComponentScan, Configuration, ConfigurationProperties, PropertySource } from "hairspring";
import { DriverTransactionManager, type TransactionManager } from "hairspring/tx";
import { MemoryStore } from "../shared/store.js";

@ConfigurationProperties("shop")
export class Settings {
  taxPercent!: number;
  discountFrom!: number;
  creditLimit!: number;
}

@Configuration
@ComponentScan
@PropertySource("./shop.properties")
export class ShopConfig {
  @Bean store(): MemoryStore {
    return new MemoryStore();
  }

  @Bean transactionManager(store: MemoryStore): TransactionManager {
    return new DriverTransactionManager(store);
  }
}
