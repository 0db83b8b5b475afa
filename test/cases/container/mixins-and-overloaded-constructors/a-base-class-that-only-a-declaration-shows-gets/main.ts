// A base class that only a declaration shows gets its arguments.
import { Component, createContext } from "hairspring";
@Component
class Db {
  name = "db";
}
class Real {
  constructor(readonly db: Db) {}
}
const classes = new Map([["real", Real]]);
function lookUp(name: string): new (db: Db) => { db: Db } {
  return classes.get(name)!;
}
@Component
class Users extends lookUp("real") {}
@Component
class Failure extends Error {}
@Component
class Logged extends Real {
  constructor(
    readonly users: Users,
    ...rest: ConstructorParameters<typeof Real>
  ) {
    super(...rest);
  }
}
@Component
class Spread {
  name;
  constructor(...given: [Db, Date?]) {
    this.name = given[0].name;
  }
}
const app = await createContext();
console.log(app.get(Users).db.name, app.get(Logged).db.name, app.get(Spread).name, app.get(Failure).message === "");
