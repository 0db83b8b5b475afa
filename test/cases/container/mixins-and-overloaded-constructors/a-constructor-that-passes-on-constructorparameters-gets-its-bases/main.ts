// A constructor that passes on ConstructorParameters gets its base's arguments.
import { Component, createContext } from "hairspring";
@Component
class Db {
  n = 1;
}
class Base {
  constructor(readonly db: Db) {}
}
@Component
class Sub extends Base {
  constructor(...args: ConstructorParameters<typeof Base>) {
    super(...args);
  }
}
console.log((await createContext()).get(Sub).db.n);
