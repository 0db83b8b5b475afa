import { Component, PostConstruct, createContext } from "hairspring";
@Component
class Api {
  constructor(db: Db) {
    console.log("api", db.open);
  }
}
@Component
class Db {
  open = false;
  @PostConstruct async connect() {
    await null;
    this.open = true;
  }
}
@Component
class Clock {
  constructor() {
    console.log("clock");
  }
}
await createContext();
