import { Bean, Configuration, Lazy, PostConstruct, PreDestroy, createContext } from "hairspring";
let made = 0;
class Pool {
  id = ++made;
  @PostConstruct open() {
    console.log("open", this.id);
  }
  @PreDestroy end() {
    console.log("end", this.id);
  }
}
class Repo {
  label = "";
  constructor(readonly pool: Pool) {}
}

class Base {
  @Bean pool() {
    return new Pool();
  }
  @Bean repo() {
    return new Repo(this.db);
  }
  protected get db() {
    return this["pool"]();
  }
}
@Configuration
class BySuper extends Base {
  @Bean override repo() {
    return Object.assign(super.repo(), { label: "mine" });
  }
}
const first = await createContext(BySuper);
console.log(first.get(Repo).pool === first.get(Pool), first.get(Repo).label);
await first.close();

@Configuration
class ByInitialiser {
  private label = "early";
  readonly kept = this.repo();
  readonly pools = [1, 2].map(() => this.pool());
  readonly token: Promise<string>;
  constructor() {
    this.token = this.secret();
  }
  @Bean @Lazy pool() {
    return new Pool();
  }
  @Bean repo() {
    return Object.assign(new Repo(this.pool()), { label: this.label });
  }
  @Bean async secret() {
    return `secret ${++made}`;
  }
}
const second = await createContext(ByInitialiser);
const config = second.get(ByInitialiser);
console.log(config.kept === second.get(Repo), config.kept.label, config.pools[1] === second.get(Pool));
console.log(await config.token, second.get<string>("secret"), config.pool() === config.kept.pool);
await second.close();

const pool = new Pool();
const third = await createContext(ByInitialiser, { beans: { pool } });
console.log(third.get(ByInitialiser).kept.pool === pool);
