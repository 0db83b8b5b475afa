import { Bean, Configuration, createContext } from "hairspring";
import { Transactional } from "hairspring/tx";
import { Store } from "./store.js";

class Till {
  @Transactional async sell() {}
}
@Configuration
class Twice {
  @Bean till() {
    return new Till();
  }
  @Bean register(till: Till): Till {
    return till;
  }
}
@Configuration
class Named {
  @Bean({ name: ["till", "register"] }) till() {
    return new Till();
  }
}

await (await createContext([Store, Twice])).get<Till>("register").sell();
await (await createContext([Store, Named])).get<Till>("register").sell();
