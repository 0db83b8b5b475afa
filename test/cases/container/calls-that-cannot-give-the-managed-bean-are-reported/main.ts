import { Autowired, Bean, Configuration, Scope, Value, createContext } from "hairspring";
class Pool {
  constructor(readonly url?: string) {}
}
class Job {}
class Client {
  constructor(readonly other?: Client) {}
}
@Configuration
class Early {
  @Value("${url:local}") url!: string;
  db = this.pool();
  first = this.job();
  @Bean pool() {
    return new Pool(this.url);
  }
  @Bean @Scope("prototype") job() {
    return new Job();
  }
}
await createContext(Early);

class Base {
  @Bean pool() {
    return new Pool();
  }
}
@Configuration
class Derived extends Base {
  @Autowired own!: Client;
  @Bean client(): Client {
    super.pool();
    return new Client(this.own);
  }
}
await createContext(Derived);

type Constructor = new (...given: any[]) => object;
const Reads = <T extends Constructor>(Parent: T) =>
  class extends Parent {
    @Autowired #pool!: Pool;
    read() {
      return this.#pool;
    }
  };
const Writes = <T extends Constructor>(Parent: T) =>
  class extends Parent {
    @Autowired #pool!: Pool;
    write() {
      return this.#pool;
    }
  };
class Store extends Reads(Writes(Job)) {}
await createContext([Pool, Store]);
