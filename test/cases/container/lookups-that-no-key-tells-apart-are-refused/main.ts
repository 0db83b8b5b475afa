import { Component, createContext, type ApplicationContext } from "hairspring";

interface Port<T> {
  last?: T;
}
type Deep<T> = Port<{ a: { a: { a: { a: { a: { a: { a: { a: { a: T } } } } } } } } }>;
@Component
class Texts implements Deep<string> {}
@Component
class Counts implements Deep<number> {}

@Component
class User {
  constructor(app: ApplicationContext) {
    app.get<Deep<string>>();
    app.get<Deep<number>>();
  }
}

await createContext();
