import { Bean, Configuration, PostConstruct, annotation, createContext, type DisposableBean } from "hairspring";
import { Aspect, Before } from "hairspring/aop";

const Secured = annotation();

interface Store {
  wipe(): void;
}
class Disk implements Store, DisposableBean {
  @Secured wipe() {}
  destroy() {}
}
const stores = new Map<string, Store>([["disk", new Disk()]]);

interface Cache {
  clear(): Promise<void>;
}
class Memory implements Cache {
  async clear() {}
  size() {}
}
function localCache(): Cache {
  class Local {
    @PostConstruct fill() {}
    async clear() {}
  }
  return new Local();
}

@Aspect
export class Guard {
  @Before("@annotation(Secured)") check() {}
  @Before("bean(cache)") async wait() {
    console.log("waited");
  }
}
@Configuration
export class Config {
  @Bean store(): Store {
    return stores.get("disk")!;
  }
  @Bean cache(): Cache {
    return process.env["NEVER_SET"] ? new Memory() : localCache();
  }
}

await (await createContext()).get<Cache>().clear();
