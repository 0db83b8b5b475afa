import { Component, Order, createContext } from "hairspring";
interface Rule {
  id: string;
}
interface Absent {
  x: 1;
}
@Component
@Order(2)
class Tax implements Rule {
  id = "tax";
}
@Component
class Last implements Rule {
  id = "last";
}
@Component
@Order(1)
class Discount implements Rule {
  id = "discount";
}
@Component
class All implements Rule {
  id = "all";
  constructor(rules: readonly Rule[], byName: Map<string, Rule>, none: Absent[], maybe?: Absent, size = 7) {
    console.log(rules.map((r) => r.id).join(), [...byName.keys()].join(), none.length, maybe, size);
  }
}
await createContext();
