import { EventListener, Order, Service, createContext, type EventPublisher } from "hairspring";
import { Transactional, TransactionalEventListener, currentTransaction } from "hairspring/tx";

class Sold {
  constructor(readonly id: string) {}
}

@Service
class Shop {
  constructor(readonly events: EventPublisher) {}
  @Transactional async sell(id: string) {
    await this.events.publish(new Sold(id));
    if (id === "failing") throw new Error(id);
  }
}

@Service
class Listeners {
  @TransactionalEventListener("AFTER_COMPLETION") completed({ id }: Sold) {
    console.log("completed", id);
  }
  @TransactionalEventListener("AFTER_ROLLBACK") undone({ id }: Sold) {
    console.log("undone", id);
  }
  @Order(2) @TransactionalEventListener({ fallbackExecution: true }) second({ id }: Sold) {
    console.log("second", id);
  }
  @Order(1) @TransactionalEventListener @Transactional async first({ id }: Sold) {
    console.log("first", id, currentTransaction()?.isNew);
    throw new Error("no mail");
  }
  @TransactionalEventListener({ phase: "BEFORE_COMMIT" }) check({ id }: Sold) {
    if (id === "vetoed") throw new Error(id);
  }
  @EventListener atOnce({ id }: Sold) {
    console.log("at once", id);
  }
}

const shop = (await createContext()).get(Shop);
for (const id of ["good", "failing", "vetoed"])
  await shop.sell(id).then(
    () => console.log("resolved"),
    () => console.log("rejected"),
  );
await shop.events.publish(new Sold("outside"));
