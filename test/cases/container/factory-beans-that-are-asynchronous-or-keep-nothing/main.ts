import { Component, Bean, createContext, type FactoryBean } from "hairspring";
let made = 0;
class Ticket {
  id = ++made;
  [Symbol.dispose]() {
    console.log("disposed");
  }
}
class Link {
  open = true;
}
class Key {
  id = ++made;
}
@Component
class Tickets implements FactoryBean<Ticket> {
  getObject() {
    return new Ticket();
  }
  isSingleton() {
    return false;
  }
}
@Component
class Links implements FactoryBean<Link> {
  async getObject() {
    return new Link();
  }
}
@Component
class Use {
  constructor(
    link: Link,
    readonly factory: Links,
  ) {
    console.log(link.open);
  }
  @Bean keys(): FactoryBean<Key> {
    return { getObject: () => new Key() };
  }
}
const app = await createContext();
console.log(app.get(Ticket).id, app.get(Ticket).id, app.get(Key) === app.get<Key>("keys"));
await app.close();
