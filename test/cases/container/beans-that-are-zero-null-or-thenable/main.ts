import { Bean, Import, Lazy, PostConstruct, PreDestroy, createContext } from "hairspring";
class Query {
  then(resolve: (value: number) => void) {
    resolve(1);
  }
  @PostConstruct async start() {}
}
class Cache {
  @PreDestroy stop() {
    console.log("stop");
  }
}
@Import(Query)
class Config {
  @Bean @Lazy zero() {
    console.log("zero");
    return 0;
  }
  @Bean cache(): Cache | null {
    return null;
  }
  @Bean label(zero: number, cache: Cache | null, query: Query) {
    return `${zero} ${cache} ${query instanceof Query}`;
  }
}
const app = await createContext(Config);
console.log(app.get<string>("label"), app.get<number>("zero"), app.get(Query) instanceof Query);
await app.close();
