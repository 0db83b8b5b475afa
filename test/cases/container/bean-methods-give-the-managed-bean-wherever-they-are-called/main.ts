import { Configuration, Bean, Scope, createContext } from "hairspring";
let made = 0;
class Pool {
  id = ++made;
}
class Job {
  id = ++made;
}
class Cart {
  id = ++made;
}
class Till {
  constructor(readonly cart: Cart) {}
}
class Runner {
  constructor(
    readonly jobs: Job[],
    readonly pool: Pool,
    readonly later: () => Pool,
  ) {}
}
class Session {
  constructor(readonly pool: Pool) {}
}
class User {
  constructor(readonly session: Session) {}
}
@Configuration
class Config {
  @Bean runner() {
    return new Runner([this.job(), this.job()], this.helper(), () => this.pool());
  }
  @Bean pool() {
    return new Pool();
  }
  @Bean @Scope("prototype") job() {
    return new Job();
  }
  @Bean @Scope("request") cart() {
    return new Cart();
  }
  @Bean @Scope("request") till() {
    return new Till(this.cart());
  }
  @Bean async user() {
    return new User(await this.session());
  }
  @Bean async session() {
    return new Session(this.pool());
  }
  private helper() {
    return this.pool();
  }
}
const app = await createContext(Config);
const runner = app.get(Runner);
console.log(runner.pool === app.get(Pool), runner.later() === runner.pool, runner.jobs[0] !== runner.jobs[1], made);
console.log(
  app.get(Config).pool() === runner.pool,
  app.get(Config).constructor.name,
  app.get(User).session === app.get(Session),
);
const request = app.openScope("request");
console.log(request.get(Till).cart === request.get(Cart));
