// A type parameter is filled in inside an object type.
import { Component, createContext } from "hairspring";
interface Handler<T> {
  handle(m: T): void;
}
class Order {
  id = 1;
}
abstract class Base<T> implements Handler<{ payload: T }> {
  handle(_m: { payload: T }) {}
}
@Component
class Orders extends Base<Order> {}
@Component
class Bus {
  constructor(readonly all: Handler<{ payload: Order }>[]) {}
}
console.log((await createContext()).get(Bus).all.length);
