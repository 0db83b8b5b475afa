import { Component, Scope, createContext } from "hairspring";
@Component
@Scope("request")
class Cart {}
@Component
class Shop {
  constructor(readonly cart: Cart) {}
}
await createContext();
