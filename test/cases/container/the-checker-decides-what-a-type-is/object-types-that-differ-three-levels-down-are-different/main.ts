// Object types that differ three levels down are different type arguments.
import { Component, createContext } from "hairspring";
interface Source<T> {
  read(): T;
}
@Component
class Ids implements Source<{ body: { user: { id: number } } }> {
  read() {
    return { body: { user: { id: 1 } } };
  }
}
@Component
class User {
  constructor(readonly c?: Source<{ body: { user: { name: string } } }>) {}
}
console.log((await createContext()).get(User).c?.constructor.name);
