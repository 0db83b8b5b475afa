// The constructor of a generic class factory takes the type arguments of the call.
import { Bean, Configuration, Service, createContext } from "hairspring";
class Table<T> {
  rows: T[] = [];
  constructor(readonly name: string) {}
}
class Book {
  title = "";
}
class Author {
  born = 0;
}
function Crud<T>(entity: new () => T) {
  class Base {
    entity = entity;
    constructor(readonly table: Table<T>) {}
  }
  return Base;
}
@Configuration
class Config {
  @Bean bookTable() {
    return new Table<Book>("books");
  }
  @Bean authorTable() {
    return new Table<Author>("authors");
  }
}
@Service
class Books extends Crud(Book) {}
@Service
class Authors extends Crud(Author) {}
const app = await createContext();
console.log(app.get(Books).table.name, app.get(Authors).table.name);
