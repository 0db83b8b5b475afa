import { Configuration, Bean, createContext } from "hairspring";
class Pool {}
const helper = (config: Config) => config.pool();
@Configuration
class Config {
  @Bean pools() {
    const named = this.pool.bind(this);
    return [helper(this), named()];
  }
  @Bean pool() {
    return new Pool();
  }
}
const app = await createContext(Config);
console.log(
  app
    .get<Pool[]>("pools")
    .map((pool) => pool === app.get(Pool))
    .join(),
);
