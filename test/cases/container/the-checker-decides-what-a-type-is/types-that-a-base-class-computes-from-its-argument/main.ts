// Types that a base class computes from its argument are evaluated.
import { Autowired, Bean, Component, Configuration, createContext } from "hairspring";
interface Schema {
  user: User;
  order: Order;
}
class User {
  kind = "user";
}
class Order {
  kind = "order";
  total = 0;
}
class Table<T> {
  constructor(readonly row: T) {}
}
abstract class Dao<K extends keyof Schema> {
  @Autowired again!: Table<Schema[K]>;
  constructor(
    readonly table: Table<Schema[K]>,
    readonly all: Table<K extends "user" ? Order : User>[],
  ) {}
}
abstract class Tables<K extends keyof Schema> {
  abstract row(): Schema[K];
  @Bean orders(): Table<Schema[K]> {
    return new Table(this.row());
  }
}
@Configuration
class Config extends Tables<"order"> {
  row() {
    return new Order();
  }
  @Bean users() {
    return new Table(new User());
  }
}
@Component
class Users extends Dao<"user"> {}
const users = (await createContext()).get(Users);
console.log(users.table.row.kind, users.again.row.kind, users.all.map(({ row }) => row.kind).join());
