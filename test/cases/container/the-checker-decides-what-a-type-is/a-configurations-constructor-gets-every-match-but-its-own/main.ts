// A configuration's constructor gets every match but its own composite.
import { Bean, Component, Configuration, createContext } from "hairspring";
interface Check {
  name: string;
}
@Component
class Disk implements Check {
  name = "disk";
}
class AllChecks implements Check {
  name = "all";
  constructor(readonly parts: Check[]) {}
}
@Configuration
class Health {
  constructor(private checks: Check[]) {}
  @Bean all() {
    return new AllChecks(this.checks);
  }
}
console.log(
  (await createContext())
    .get(AllChecks)
    .parts.map((part) => part.name)
    .join(),
);
