import { Component, Scope, PostConstruct, PreDestroy, createContext, bindToScope, type Provider } from "hairspring";
class User {
  constructor(readonly name: string) {}
}
@Component
@Scope("session")
class Basket {
  constructor(readonly user: User) {}
  @PreDestroy drop() {
    console.log("basket");
  }
}
@Component
@Scope("prototype")
class Line {
  constructor(
    readonly basket: Basket,
    readonly path: string,
  ) {}
}
@Component
@Scope("request")
class Page {
  constructor(readonly line: Line) {}
  @PostConstruct async load() {}
  @PreDestroy drop() {
    console.log("page");
  }
}
@Component
class Site {
  constructor(readonly page: Provider<Promise<Page>>) {}
}
const app = await createContext();
const session = app.openScope("session", { user: new User("ada") });
const [a, b] = [session.openScope("request", { path: "/a" }), session.openScope("request", { path: "/b" })];
const [first, second] = [await a.getAsync(Page), await b.run(() => app.get(Site).page())];
console.log(first.line.path, second.line.path, first.line.basket === second.line.basket, first.line.basket.user.name);
const bound = a.run(() => bindToScope(() => app.get(Site).page()));
console.log((await bound()) === first);
await a.close();
try {
  a.get(Basket);
} catch (error: any) {
  console.log(error.code);
}
await app
  .openScope("request", { path: "/" })
  .getAsync(Page)
  .catch((error) => console.log(error.code));
await app.close();
