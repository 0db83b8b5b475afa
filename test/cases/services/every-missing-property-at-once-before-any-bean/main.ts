import { Component, createContext, type Value } from "hairspring";
@Component
class Early {
  constructor() {
    console.log("built");
  }
}
@Component
class Db {
  constructor(_u: Value<string, "${db.user}">, _p: Value<string, "${db.password}">) {}
}
await createContext().catch((e) => console.log(e.code, /db\.user/.test(e.message), /db\.password/.test(e.message)));
