// An exact type argument wins over a bean that is generic.
import { Component, createContext } from "hairspring";
class User {
  name = "";
}
class Tag {
  label = "";
}
interface Store<T> {
  kind: string;
  last?: T;
}
@Component
class AnyStore<T> implements Store<T> {
  kind = "general";
}
@Component
class UserStore implements Store<User> {
  kind = "users";
}
@Component
class Page {
  constructor(
    readonly people: Store<User>,
    readonly labels: Store<Tag>,
  ) {}
}
const page = (await createContext()).get(Page);
console.log(page.people.kind, page.labels.kind);
