import { Pool } from "pg";
import { Bean, Configuration, Service, createContext } from "hairspring";
import {
  DriverTransactionManager,
  EnableTransactionManagement,
  TransactionRules,
  Transactional,
  TransactionalEventListener,
} from "hairspring/tx";

@Service
class Annotated {
  @Transactional sync() {}
  @Transactional async *stream() {}
  @Transactional static async shared() {}
  @Transactional async #secret() {}
  @Transactional field = 1;
  @Transactional @Transactional({ readOnly: true }) async twice() {}
  @Transactional({ timeoutSeconds: 0, propagation: "REQUIRE", readonly: true }) async wrong() {}
  @Transactional({ retries: Math.random() }) async computed() {}
  @Transactional({ manager: "other" }) async elsewhere() {}
  @TransactionalEventListener("AFTER_LUNCH") listen(event: object) {}
}

@Service
@Transactional
class Covered extends Pool {
  loose(): any {}
  mixed(): Promise<void>;
  mixed(done: () => void): void;
  mixed(done?: () => void): any {}
  either(): number | Promise<number> {
    return 1;
  }
}

interface Orders {
  place(): Promise<void>;
}
class SqlOrders implements Orders {
  @Transactional async place() {}
}
@Service
class Ruled {
  count() {
    return 0;
  }
}

@Configuration
@EnableTransactionManagement({ order: 1 })
@EnableTransactionManagement({ order: 2 })
@TransactionRules({ pointcut: "within(Ruled)", methods: { count: {}, "none*": { retries: -1 } } })
@TransactionRules({ pointcut: "within(Ruled)", methods: { "none*": {} } })
@TransactionRules({ pointcut: "within(Ruld)", methods: {} })
class Config {
  @Bean orders(): Orders {
    return [new SqlOrders() as Orders].at(0)!;
  }
  @Bean @Transactional async epoch() {
    return new Date();
  }
}

export const start = () => createContext();

class Two {
  @Bean orders() {
    return new DriverTransactionManager(null!);
  }
  @Bean audit() {
    return new DriverTransactionManager(null!);
  }
  @Transactional async which() {}
}
export const startWithTwo = () => createContext(Two);
