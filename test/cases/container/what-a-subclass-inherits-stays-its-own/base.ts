import { Autowired, Component } from "hairspring";
@Component
export class Clock {
  now = 5;
}
export class Store {
  @Autowired #clock!: Clock;
  base() {
    return this.#clock?.now;
  }
}
