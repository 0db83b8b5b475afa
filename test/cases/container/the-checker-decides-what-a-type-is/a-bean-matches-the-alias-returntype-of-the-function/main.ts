// A bean matches the alias ReturnType of the function that made it.
import { Bean, Configuration, Service, createContext } from "hairspring";
const makeAudit = () => ({ record: () => "recorded" });
type Audit = ReturnType<typeof makeAudit>;
@Configuration
class Config {
  @Bean audit() {
    return makeAudit();
  }
}
@Service
class Payments {
  constructor(audit?: Audit) {
    console.log(audit?.record());
  }
}
await createContext();
