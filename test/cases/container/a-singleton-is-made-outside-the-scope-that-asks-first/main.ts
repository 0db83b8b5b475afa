import { Component, Scope, Lazy, createContext, type Provider } from "hairspring";
@Component
@Scope("request")
class Cart {}
@Component
@Lazy
class Report {
  constructor(cart: Provider<Cart>) {
    try {
      cart();
    } catch (error: any) {
      console.log(error.code);
    }
  }
}
const app = await createContext();
app.openScope("request").run(() => app.get(Report));
