import { Component, Order, Lazy, PostConstruct, EventListener, createContext, type EventPublisher } from "hairspring";
class Ping {
  constructor(readonly n: number) {}
}
@Component
class Echo {
  constructor(readonly events: EventPublisher) {}
  @PostConstruct async start() {
    await this.events.publish(new Ping(1));
    console.log("published");
  }
  @EventListener on(ping: Ping) {
    console.log("echo", ping.n);
    if (ping.n === 2) throw new Error("refused");
  }
}
@Component
@Lazy
@Order(1)
class Audit {
  @EventListener on(ping: Ping) {
    console.log("audit", ping.n);
  }
}
const app = await createContext();
await app
  .get<EventPublisher>()
  .publish(new Ping(2))
  .catch((error) => console.log(error.message));
