import { Component, EventListener, Order, createContext, type EventPublisher } from "hairspring";
class Event {
  constructor(readonly id: number) {}
}
class Placed extends Event {}
class Other {}
@Component
class Listeners {
  @EventListener @Order(2) any(event: Event) {
    console.log("any", event.id);
  }
  @EventListener @Order(1) async placed(event: Placed) {
    await null;
    console.log("placed", event.id);
  }
  @EventListener other(_event: Other) {
    console.log("other");
  }
}
@Component
class Shop {
  constructor(readonly events: EventPublisher) {}
}
await (await createContext()).get(Shop).events.publish(new Placed(1));
