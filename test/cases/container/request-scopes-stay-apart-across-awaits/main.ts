import { Component, PreDestroy, Scope, createContext, type Provider } from "hairspring";
class Caller {
  constructor(readonly name: string) {}
}
const closed: string[] = [];
@Component
@Scope("request")
class Cart {
  constructor(readonly caller: Caller) {}
  @PreDestroy drop() {
    closed.push(this.caller.name);
  }
}
@Component
class Shop {
  constructor(private cart: Provider<Cart>) {}
  async who(ms: number) {
    const before = this.cart();
    await new Promise((r) => setTimeout(r, ms));
    return before === this.cart() && before.caller.name;
  }
}
const app = await createContext();
const serve = async (name: string, ms: number) => {
  const request = app.openScope("request", { caller: new Caller(name) });
  try {
    return await request.run(() => app.get(Shop).who(ms));
  } finally {
    await request.close();
  }
};
console.log((await Promise.all([serve("a", 40), serve("b", 1)])).join(), closed.join());
await app
  .get(Shop)
  .who(0)
  .catch((e) => console.log(e.code));
