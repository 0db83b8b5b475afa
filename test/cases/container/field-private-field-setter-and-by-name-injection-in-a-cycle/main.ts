import { Autowired, Component, PostConstruct, ByName, createContext } from "hairspring";
interface Dao {
  id: string;
}
@Component
class First implements Dao {
  id = "first";
}
@Component
class Second implements Dao {
  id = "second";
}
@Component
class Accounts {
  @Autowired #roles!: Roles;
  @ByName second!: Dao;
  @PostConstruct ready() {
    console.log(this.#roles.accounts === this, this.second.id);
  }
}
@Component
class Roles {
  accounts?: Accounts;
  @Autowired setAccounts(accounts: Accounts) {
    this.accounts = accounts;
  }
}
await createContext();
