// Members of one enum are different type arguments.
import { Component, createContext } from "hairspring";
enum Kind {
  Card,
  Cash,
}
interface Handler<K extends Kind> {
  kind: K;
}
@Component
class CardHandler implements Handler<Kind.Card> {
  kind = Kind.Card as const;
}
@Component
class Till {
  constructor(
    readonly cash: Handler<Kind.Cash>[],
    readonly one?: Handler<Kind.Cash>,
  ) {}
}
const t = (await createContext()).get(Till);
console.log(t.cash.length, t.one?.constructor.name);
