import { Bean, Configuration, createContext, type HairspringError } from "hairspring";
import { Aspect, Before } from "hairspring/aop";

class Pool {
  take() {}
}
const shared = new Pool();

@Aspect
class Log {
  @Before("within(Pool)") log() {}
}
@Configuration
class Frozen {
  @Bean pool(): Pool {
    return Object.freeze(new Pool());
  }
}
@Configuration
class Shared {
  @Bean pool() {
    return shared;
  }
}

const show = ({ code, message }: HairspringError) => console.log(code, message.split(",")[0]);
await createContext([Log, Frozen]).catch(show);
await createContext([Log, Shared]);
await createContext([Log, Shared]).catch(show);
