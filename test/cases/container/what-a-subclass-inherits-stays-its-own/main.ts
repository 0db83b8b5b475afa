import {
  Autowired,
  Bean,
  Component,
  Configuration,
  EventListener,
  Order,
  createContext,
  type EventPublisher,
} from "hairspring";
import { Clock, Store as BaseStore } from "./base.js";
@Component
class Store extends BaseStore {
  @Autowired #clock!: Clock;
  own() {
    return this.#clock?.now;
  }
}

class Sold {}
@Component
class Late {
  @EventListener @Order(5) on(_event: Sold) {
    console.log("late");
  }
}
class Listener {
  @EventListener @Order(1) on(_event: Sold) {}
}
@Component
class Early extends Listener {
  override on(_event: Sold) {
    console.log("early");
  }
}

class Url {
  constructor(readonly text: string) {}
}
class Port {
  constructor(readonly number: number) {}
}
class Defaults {
  static host = "base";
  static #port = 80;
  @Bean static url() {
    return new Url(this.host);
  }
  @Bean static port() {
    return new Port(this.#port);
  }
}
@Configuration
class Prod extends Defaults {
  static override host = "prod";
}

const app = await createContext();
console.log(app.get(Store).base(), app.get(Store).own(), app.get(Url).text, app.get(Port).number);
await app.get<EventPublisher>().publish(new Sold());
