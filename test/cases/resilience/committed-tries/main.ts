import { Bean, Configuration, Service, createContext } from "hairspring";
import { AfterReturning, Aspect } from "hairspring/aop";
import { Retryable } from "hairspring/resilience";
import { DriverTransactionManager, Transactional, currentTransaction } from "hairspring/tx";

const log: string[] = [];
const note = async (text: string) => void log.push(text);
const show = async (label: string, call: Promise<unknown>) =>
  console.log(label, await call.catch((error) => `! ${error.message ?? error}`), log.splice(0).join());

class Busy extends Error {}
const shared = new Busy("shared");

@Configuration
class Config {
  @Bean manager() {
    const begin = async () => ({ commit: () => note("commit"), rollback: () => note("rollback") });
    return new DriverTransactionManager({ begin });
  }
}

@Aspect
@Service
class Audit {
  @AfterReturning("execution(* Bank.audited(..))") record() {
    throw new Error("audit");
  }
}

@Service
@Retryable({ delayMs: 0, maxRetries: 1 })
class Bank {
  @Transactional async hooked(error: unknown) {
    currentTransaction()!.afterCommit(() => Promise.reject(error));
  }
  @Transactional({ noRollbackFor: [Busy] }) async kept() {
    throw new Busy("kept");
  }
  @Transactional({ name: "named" }) async audited() {}
  @Transactional({ readOnly: true }) async reads() {
    currentTransaction()!.afterCommit(() => Promise.reject("read"));
  }
  @Transactional({ propagation: "REQUIRES_NEW" }) async apart() {}
  @Transactional async fails(error: unknown) {
    await this.apart();
    throw error;
  }
  async calls(work: () => Promise<unknown>) {
    await work().catch((cause) => Promise.reject(new Error("wrapped", { cause })));
  }
}

const bank = (await createContext()).get(Bank);
await show("a hook:", bank.hooked(shared));
await show("no Error:", bank.hooked("text"));
await show("noRollbackFor:", bank.kept());
await show("advice:", bank.audited());
await show(
  "a callee's hook:",
  bank.calls(() => bank.hooked(shared)),
);
await show(
  "a callee's advice:",
  bank.calls(() => bank.audited()),
);
await show("readOnly:", bank.reads());
await show("rolled back:", bank.fails(shared));
