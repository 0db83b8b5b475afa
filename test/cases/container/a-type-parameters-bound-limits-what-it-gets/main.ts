// A generic bean's type parameter matches only what its bound allows.
import { Component, createContext } from "hairspring";
interface Repo<T> {
  of: string;
  item?: T;
}
class User {
  u = 1;
}
class Order {
  o = 1;
}
@Component
class Orders implements Repo<Order> {
  of = "orders";
}
@Component
class Lister<T extends User = User> {
  constructor(readonly repo: Repo<T>) {}
}
console.log((await createContext()).get(Lister).repo.of);
