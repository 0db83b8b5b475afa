import {
  Bean,
  Component,
  ConditionalOnProperty,
  Configuration,
  Import,
  createContext,
  type EventPublisher,
} from "hairspring";
import { DurableEventListener } from "hairspring/jobs";
import { Scheduled } from "hairspring/schedule";
import { sqlite } from "hairspring/sql/sqlite";
import Database from "libsql";

class Sold {}

@Component
@ConditionalOnProperty("receipts")
class Receipts {
  @DurableEventListener({ concurrency: "${receipts.workers}" }) send(_event: Sold) {}

  @Scheduled({ cron: "${receipts.cron}", lock: "${receipts.lock}" }) sweep() {}
}

@Component
class Till {
  constructor(readonly events: EventPublisher) {}
}

@Configuration
@Import(Receipts, Till)
class Shop {
  @Bean dataSource() {
    return sqlite(() => new Database(":memory:"));
  }
}

const without = await createContext(Shop);
await without.get(Till).events.publish(new Sold());
await without.close();
console.log("A listener that is left out needs nothing.");

const properties = { receipts: "on", "receipts.workers": "2", "receipts.cron": "@daily", "receipts.lock": "sweep" };
await createContext(Shop, { properties }).catch((error) => console.log(error.code, error.message));
