import {
  Bean,
  Component,
  ComponentScan,
  Configuration,
  ConfigurationProperties,
  PropertySource,
  Value,
  createContext,
} from "hairspring";
class Pool {
  minSize = 0;
  maxSize = 10;
}
class Replica {
  constructor(
    readonly host: string,
    readonly port = 5432,
  ) {}
}
interface Auth {
  token: string;
  realm?: string;
}
type Limits = { rows: number };
const RETRY = { times: 1, delay: 100 };
class Credentials {
  userName!: string;
}
@ConfigurationProperties("db")
class Db extends Credentials {
  readPool = new Pool();
  writePool!: Pool;
  retry = RETRY;
  auth!: Auth;
  limits!: Limits;
  tls?: { cert: string };
  hosts: string[] = [];
  ports: number[] = [];
  replicas: Replica[] = [];
  labels: Record<string, string> = { tier: "default" };
  pools = new Map<string, Pool>();
  readonly fixed = 1;
  cache = new WeakMap<object, string>();
  millis = 0;
  set timeout(seconds: number) {
    this.millis = seconds * 1000;
  }
  @Value("${other:value}") own!: string;
  #secret = "default";
  secret() {
    return this.#secret;
  }
}
@Component
class Clock {}
@ConfigurationProperties("mail")
class Mail {
  constructor(
    readonly host: string,
    readonly clock: Clock,
    readonly port = 25,
  ) {}
}
class Client {
  baseUrl = "";
  retries = 2;
}
@Configuration
@ComponentScan
@PropertySource("./app.yaml")
@PropertySource("./more.properties")
class Config {
  @Bean @ConfigurationProperties("client") client() {
    return new Client();
  }
}
const context = await createContext(Config);
const db = context.get(Db);
for (const [name, value] of Object.entries(db))
  console.log(name, JSON.stringify(value instanceof Map ? [...value] : value));
console.log(db.writePool instanceof Pool, db.replicas[0] instanceof Replica, RETRY.times, db.secret());
console.log(JSON.stringify([context.get(Mail), context.get(Client)]));
