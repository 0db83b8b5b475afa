import { Component, Scope, createContext } from "hairspring";

@Component
@Scope("transaction")
class Loader {}

@Component
class Shop {
  constructor(readonly loader: Loader) {}
}

@Component
@Scope("request")
class Cart {
  constructor(readonly loader: Loader) {}
}

@Component
@Scope("job")
class Job {
  constructor(readonly loader: Loader) {}
}

const app = await createContext();
app.openScope("request").openScope("job");
