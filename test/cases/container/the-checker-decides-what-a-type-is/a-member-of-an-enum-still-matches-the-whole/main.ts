// A member of an enum still matches the whole enum, and the exact one wins.
import { Component, createContext, type ApplicationContext } from "hairspring";
enum Kind {
  Card,
  Cash,
}
interface Handler<K extends Kind> {
  kind: K;
}
@Component
class Cards implements Handler<Kind.Card> {
  kind = Kind.Card as const;
}
@Component
class Coins implements Handler<Kind.Cash> {
  kind = Kind.Cash as const;
}
@Component
class Till {
  constructor(
    all: Handler<Kind>[],
    cash: Handler<Kind.Cash>,
    readonly app: ApplicationContext,
  ) {
    console.log(all.length, cash.kind);
  }
  look() {
    return [
      this.app.get<Handler<Kind.Card>>().kind,
      this.app.get<Handler<Kind.Cash>>().kind,
      this.app.getAll<Handler<Kind>>().length,
    ];
  }
}
console.log((await createContext()).get(Till).look().join());
