import { Bean, Configuration, HairspringError, Service, createContext, type SmartLifecycle } from "hairspring";
import { Retryable } from "hairspring/resilience";
import { DriverTransactionManager, Transactional } from "hairspring/tx";

const log: string[] = [];
const note = async (text: string) => void log.push(text);
const show = async (label: string, call: Promise<unknown>) =>
  console.log(label, await call.catch((error) => `! ${error.code ?? error.message}`), log.splice(0).join());

class Busy extends Error {}
class Fatal extends Error {}
let commitFails = false;

@Configuration
class Config {
  @Bean manager() {
    const commit = () => (commitFails ? Promise.reject(new Error("lost")) : note("commit"));
    return new DriverTransactionManager({ begin: async () => ({ commit, rollback: () => note("rollback") }) });
  }
}

async function failTwice() {
  await note("try");
  if (log.filter((each) => each === "try").length < 3) throw new Busy("busy");
  return "done";
}

@Service
class Sync {
  @Transactional @Retryable({ delayMs: 0 }) joins() {
    return failTwice();
  }
  @Retryable({ delayMs: 0 }) @Transactional({ propagation: "REQUIRES_NEW" }) apart() {
    return failTwice();
  }
  @Retryable({ delayMs: 0 }) plain() {
    return failTwice();
  }
  @Transactional async within(work: () => Promise<string>) {
    return work();
  }
  @Retryable({ delayMs: 0, maxRetries: 1, includes: [Busy], excludes: [Fatal] }) async filtered(error: unknown) {
    await note("try");
    throw error;
  }
  @Retryable async byDefault() {
    throw new Error("always");
  }
  @Retryable({ maxRetries: 4, delayMs: 100, multiplier: 3, maxDelayMs: 1000 }) async growing() {
    throw new Error("always");
  }
  @Retryable({ delayMs: 100, multiplier: 2, jitterMs: 50, maxDelayMs: 500 }) async jittering() {
    throw new Error("always");
  }
  @Retryable({ delayMs: 3_600_000 }) async slow() {
    throw new Busy("busy");
  }
}

@Service
@Retryable({ delayMs: 0 })
class Whole implements SmartLifecycle {
  pending: Promise<unknown> | undefined;
  covered() {
    return failTwice();
  }
  start() {}
  async stop() {
    await this.pending;
  }
}

const app = await createContext();
const sync = app.get(Sync);
await show("own transactions:", sync.joins());
await show(
  "doomed caller:",
  sync.within(() => sync.joins()),
);
await show(
  "REQUIRES_NEW:",
  sync.within(() => sync.apart()),
);
await show(
  "healthy caller:",
  sync.within(() => sync.plain()),
);
await show("class:", app.get(Whole).covered());
await show("cause:", sync.filtered(new Error("wrapped", { cause: new Busy() })));
await show("excluded:", sync.filtered(new Busy("busy", { cause: new Fatal() })));
await show("not included:", sync.filtered(new Error("other")));
commitFails = true;
log.push("try", "try");
await show("unknown outcome:", sync.joins());

const realTimeout = setTimeout;
Object.assign(globalThis, {
  setTimeout: (action: () => void, ms: number) => (log.push(ms.toFixed()), realTimeout(action)),
});
await show("default:", sync.byDefault());
await show("growing:", sync.growing());
Math.random = () => 0;
await show("least jitter:", sync.jittering());
Math.random = () => 1;
await show("most jitter:", sync.jittering());
Object.assign(globalThis, { setTimeout: realTimeout });

const waiting = (app.get(Whole).pending = sync.slow().catch((error: HairspringError) => error));
await new Promise(setImmediate);
await app.close();
const error = (await waiting)!;
console.log(error.code, error.cause instanceof Busy);
