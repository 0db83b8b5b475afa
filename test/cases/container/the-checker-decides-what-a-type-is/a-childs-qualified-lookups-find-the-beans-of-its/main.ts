// A child's qualified lookups find the beans of its parent.
import { Component, Primary, createContext, type ApplicationContext, type Qualified } from "hairspring";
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
  names() {
    return [
      this.app.get<Qualified<Db, "replica">>(),
      ...this.app.getAll<Qualified<Db, "replica">>(),
      this.app.get<Pick<Db, "name">>(),
    ]
      .map(({ name }) => name)
      .join();
  }
}
const parent = await createContext([Main, Replica]);
console.log((await createContext([Reports], { parent })).get(Reports).names());
