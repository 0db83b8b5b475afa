import { Component, Order, Primary, Qualifier, createContext } from "hairspring";
interface Rule {
  id: string;
}
interface Absent {
  x: 1;
}
abstract class Base implements Rule {
  abstract id: string;
}
@Component
@Order(2)
@Primary
class A extends Base {
  id = "a";
}
@Component
@Order(1)
@Qualifier("cheap")
class B extends Base {
  id = "b";
}
const app = await createContext();
const rule: Rule = app.get();
console.log(rule.id, app.get(Base).id, app.get(Base, "b").id, app.get<Rule>("cheap").id, app.get<Absent | undefined>());
console.log(
  app
    .getAll(Base)
    .map((each) => each.id)
    .join(),
  app.getAll<Rule>().length,
  app.get<Rule[]>().length,
  app.getAll<Absent>().length,
);
