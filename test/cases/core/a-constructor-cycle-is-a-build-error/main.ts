import { Component, createContext } from "hairspring";
@Component
class Accounts {
  constructor(readonly r: Roles) {}
}
@Component
class Roles {
  constructor(readonly a: Accounts) {}
}
await createContext();
