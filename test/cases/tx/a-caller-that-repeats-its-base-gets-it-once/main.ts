import { Bean, Configuration, Service, annotation, createContext } from "hairspring";
import { Aspect, Before, type JoinPoint } from "hairspring/aop";
import { DriverTransactionManager, Transactional } from "hairspring/tx";

const Role = annotation<string>();
const trace: string[] = [];

class Base {
  @Role("admin") @Transactional({ propagation: "REQUIRES_NEW" }) async save() {}
}

@Service
class Orders extends Base {
  @Role("admin") @Transactional({ propagation: "REQUIRES_NEW" }) async repeating() {
    await super.save();
  }
  @Role("staff") @Transactional async differing() {
    await super.save();
  }
  async plain() {
    await super.save();
  }
}

@Aspect
export class Guard {
  @Before("@annotation(Role)") check({ annotation }: JoinPoint<string>) {
    trace.push(annotation);
  }
}

@Configuration
export class Config {
  @Bean manager() {
    return new DriverTransactionManager({
      begin: async () => (trace.push("begin"), { commit: async () => {}, rollback: async () => {} }),
    });
  }
}

const orders = (await createContext()).get(Orders);
for (const name of ["repeating", "differing", "plain"] as const) {
  await orders[name]();
  console.log(name, trace.splice(0).sort().join(" "));
}
