// A class made by a function with a written constructor type gets its arguments.
import { Component, createContext } from "hairspring";
@Component
class Db {
  name = "db";
}
interface Crud {
  source(): string | undefined;
}
function CrudOf(table: string): new (db: Db) => Crud {
  return class {
    constructor(private db: Db) {}
    source() {
      return `${this.db?.name}.${table}`;
    }
  };
}
@Component
class Users extends CrudOf("users") {}
console.log((await createContext()).get(Users).source());
