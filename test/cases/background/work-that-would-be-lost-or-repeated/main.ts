import { Bean, Component, Configuration, createContext } from "hairspring";
import { DurableEventListener } from "hairspring/jobs";
import { Retryable } from "hairspring/resilience";
import { Scheduled } from "hairspring/schedule";
import { DataSourceTransactionManager, type DataSource } from "hairspring/sql";
import { Transactional } from "hairspring/tx";

declare function open(): DataSource;
class Sold {}

@Configuration
class Config {
  @Bean dataSource() {
    return open();
  }
  @Bean manager(dataSource: DataSource) {
    return new DataSourceTransactionManager(dataSource);
  }
}

abstract class Importer {
  @Scheduled({ cron: "@daily", lock: "import" }) run() {}
}
@Component
class Books extends Importer {}
@Component
class Authors extends Importer {}

@Component
class Receipts {
  @DurableEventListener @Retryable async inPlace(_event: Sold) {}
  @DurableEventListener @Retryable @Transactional({ propagation: "NESTED" }) async undone(_event: Sold) {}
}

@Component
@Retryable
class Stock {
  @DurableEventListener async byClass(_event: Sold) {}
}

await createContext();
