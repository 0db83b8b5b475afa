import { Component, PostConstruct, PreDestroy, createContext } from "hairspring";
@Component
class Api {
  constructor(db: Db) {
    console.log("api sees", db.open);
  }
  @PreDestroy async stop() {
    await null;
    console.log("api stop");
    throw new Error("stuck");
  }
}
@Component
class Db {
  open = false;
  @PostConstruct async connect() {
    await new Promise((r) => setTimeout(r, 5));
    this.open = true;
  }
  async [Symbol.asyncDispose]() {
    console.log("db stop");
  }
}
const app = await createContext();
await app.close().catch((e) => console.log(e instanceof AggregateError, e.errors[0].message));
await app.close();
try {
  app.get(Db);
} catch (e: any) {
  console.log(e.code);
}
