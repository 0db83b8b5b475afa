// Mixins keep their members behind constants, curried functions and casts.
import { Autowired, Bean, Component, Configuration, PostConstruct, createContext, type Qualified } from "hairspring";
type Ctor<T = object> = new (...args: any[]) => T;
class Table<T> {
  row?: T;
  constructor(readonly name: string) {}
}
class Book {
  title = "";
}
class Author {
  born = 0;
}
@Configuration
class Config {
  @Bean books() {
    return new Table<Book>("books");
  }
  @Bean authors() {
    return new Table<Author>("authors");
  }
}
interface Reads {
  read(): string;
}
const Reading =
  <E>(_entity: new () => E) =>
  <B extends Ctor>(Base: B): B & Ctor<Reads> => {
    class Reader extends Base {
      @Autowired table!: Table<E>;
      read() {
        return this.table.name;
      }
    }
    return Reader as never;
  };
function Started<B extends Ctor>(Base: B): B {
  class Starter extends Base {
    @PostConstruct start() {
      console.log("started");
    }
  }
  return Starter;
}
function Both<B extends Ctor>(Base: B) {
  return Started(Reading(Author)(Base));
}
class Root {
  constructor(readonly first: Qualified<Table<any>, "books">) {}
}
const Shelved = Reading(Book)(Root);
@Component
class Shelf extends Shelved {}
@Component
class Index extends Both(Root) {}
@Component
class Desk {
  constructor(readers: Reads[], roots: Root[]) {
    console.log(readers.map((each) => each.read()).join(), roots.map(({ first }) => first.name).join());
  }
}
await createContext();
