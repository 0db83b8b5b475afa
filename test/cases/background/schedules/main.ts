import { Bean, Component, Configuration, Import, Lazy, PreDestroy, createContext } from "hairspring";
import { Scheduled, type TaskErrorHandler } from "hairspring/schedule";
import { advanceTo, clock, sleep } from "./clock.js";

const runs: Record<string, number[]> = {};
const note = (name: string) => void (runs[name] ??= []).push(clock());

@Component
class Errors implements TaskErrorHandler {
  handleError(error: unknown, task: string) {
    console.log(`${clock()}: ${task} threw ${(error as Error).message}`);
  }
}

@Component
@Lazy
class Chores {
  @Scheduled({ fixedDelayMs: 1000 }) async delay() {
    note("delay");
    await sleep(500);
  }

  // The second run takes longer than two periods.
  @Scheduled({ fixedRateMs: "${rate}" }) async rate() {
    note("rate");
    await sleep(runs.rate!.length === 2 ? 2500 : 100);
  }

  @Scheduled({ cron: "${cron:* * * * * *}" }) async cron() {
    note("cron");
    await sleep(1500);
  }

  @Scheduled({ fixedDelayMs: 2000, initialDelayMs: "300" }) #fail() {
    throw new Error("boom");
  }

  @Scheduled({ initialDelayMs: 700 }) once() {
    note("once");
  }

  @Scheduled({ cron: "${off:-}" }) off() {
    note("off");
  }

  @Scheduled({ initialDelayMs: 100 })
  @Scheduled({ initialDelayMs: 200 })
  async twice() {
    note("twice");
    await sleep(300);
  }

  @PreDestroy end() {
    console.log(`${clock()}: destroyed`);
  }
}

class Quiet {}
class Loud extends Quiet {
  @Scheduled({ initialDelayMs: 100 }) shout() {
    note("product");
  }
}
const isLoud = (name: string) => name === "loud";

@Configuration
@Import(Errors, Chores)
class Config {
  @Bean loud(): Quiet {
    return isLoud("loud") ? new Loud() : new Quiet();
  }
  @Bean quiet(): Quiet {
    return isLoud("quiet") ? new Loud() : new Quiet();
  }
  @Bean sameChores(chores: Chores) {
    return chores;
  }
}

const context = await createContext(Config, { properties: { rate: "1000" } });
await advanceTo(5200);
const closing = context.close();
await advanceTo(9000);
await closing;
for (const name of Object.keys(runs).sort()) console.log(name, runs[name]!.join(" "));

await createContext(Config, { properties: { rate: "1000", cron: "0 61 * * * *" } }).catch((error) =>
  console.log(error.code, error.message),
);
