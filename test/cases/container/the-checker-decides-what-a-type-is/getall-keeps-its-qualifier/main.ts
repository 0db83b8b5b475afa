// GetAll keeps its qualifier.
import { Component, Qualifier, createContext, type Qualified } from "hairspring";
interface Db {
  name: string;
}
@Component
class Main implements Db {
  name = "main";
}
@Component
@Qualifier("read")
class Replica implements Db {
  name = "replica";
}
console.log(
  (await createContext())
    .getAll<Qualified<Db, "read">>()
    .map((d) => d.name)
    .join(),
);
