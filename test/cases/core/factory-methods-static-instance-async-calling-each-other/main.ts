import { Bean, Configuration, createContext } from "hairspring";
type Clock = () => number;
class Pool {
  static made = 0;
  constructor() {
    Pool.made++;
  }
}
class Client {
  constructor(readonly pool: Pool) {}
}
class Session {
  constructor(readonly at: number) {}
}
@Configuration
class Config {
  @Bean static clock(): Clock {
    return () => 42;
  }
  @Bean pool() {
    return new Pool();
  }
  @Bean({ name: ["client", "http"] }) makeClient() {
    return new Client(this.pool());
  }
  @Bean async session(now: Clock) {
    await null;
    return new Session(now());
  }
}
const app = await createContext(Config);
console.log(Pool.made, app.get<Client>("http").pool === app.get(Pool), app.get(Session).at);
const other = await createContext(Config);
console.log(other.get(Pool) === app.get(Pool));
