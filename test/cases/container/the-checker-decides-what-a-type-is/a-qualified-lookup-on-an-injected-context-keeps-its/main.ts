// A qualified lookup on an injected context keeps its qualifier.
import { Component, Primary, createContext, type Qualified, type ApplicationContext } from "hairspring";
interface Db {
  name: string;
}
@Component
@Primary
class Main implements Db {
  name = "main";
}
@Component("replica")
class Replica implements Db {
  name = "replica";
}
@Component
class Reports {
  constructor(private app: ApplicationContext) {}
  db() {
    return this.app.get<Qualified<Db, "replica">>().name;
  }
}
console.log((await createContext()).get(Reports).db());
