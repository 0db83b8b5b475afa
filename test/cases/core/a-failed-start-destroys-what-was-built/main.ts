import { Component, PreDestroy, createContext } from "hairspring";
const boom = new Error("boom");
@Component
class Db {
  @PreDestroy stop() {
    console.log("db stop");
  }
}
@Component
class Api {
  constructor(_db: Db) {
    throw boom;
  }
}
await createContext().catch((e) => console.log(e === boom));
