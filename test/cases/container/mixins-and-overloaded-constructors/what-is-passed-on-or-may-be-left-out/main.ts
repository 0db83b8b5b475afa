// An overload that repeats the base's constructor passes it on. A hidden base's optional parameters are no error.
import { Component, createContext } from "hairspring";

@Component
class Db {
  name = "db";
}
class Base {
  constructor(readonly db?: Db) {}
}

@Component
class Passing extends Base {
  constructor();
  constructor(db?: Db);
  constructor(...given: any[]) {
    super(...given);
  }
}

const classes: (new (db: Db, options?: any, ...words: string[]) => { db?: Db })[] = [Base];
@Component
class Hidden extends classes[0] {}

const app = await createContext();
console.log(app.get(Passing).db?.name, app.get(Hidden).db?.name);
