// Index signatures with other values are different type arguments.
import { Component, createContext } from "hairspring";
interface Codec<T> {
  read(): T;
}
@Component
class Counts implements Codec<{ [k: string]: number }> {
  read() {
    return { a: 1 };
  }
}
@Component
class User {
  constructor(readonly c?: Codec<{ [k: string]: string }>) {}
}
console.log((await createContext()).get(User).c?.constructor.name);
