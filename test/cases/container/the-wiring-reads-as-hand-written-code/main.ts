import { Component, Service, Scope, PostConstruct, createContext } from "hairspring";
import type { Orders } from "./shop/orders.js";
@Service
class Shop {
  constructor(readonly orders: Orders) {}
  @PostConstruct open() {
    console.log(this.orders.count());
  }
}
@Component
@Scope("prototype")
class Visit {
  constructor(readonly shop: Shop) {}
}
const app = await createContext();
console.log(app.get(Visit).shop === app.get(Shop));
