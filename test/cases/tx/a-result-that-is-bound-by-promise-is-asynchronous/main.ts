// A class's transaction covers a method whose result is a type parameter bound by Promise.
import { Bean, Configuration, Service, createContext } from "hairspring";
import { DriverTransactionManager, Transactional, currentTransaction } from "hairspring/tx";
@Configuration
class Config {
  @Bean manager() {
    return new DriverTransactionManager({
      async begin() {
        return { commit: async () => {}, rollback: async () => {} };
      },
    });
  }
}
@Service
@Transactional
class Unit {
  run<P extends Promise<unknown>>(work: () => P): P {
    return work();
  }
}
console.log(await (await createContext()).get(Unit).run(async () => currentTransaction() !== undefined));
