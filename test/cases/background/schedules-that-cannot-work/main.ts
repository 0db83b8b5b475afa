import { Component, Scope, createContext } from "hairspring";
import { Async, Scheduled } from "hairspring/schedule";

@Component
class Wrong {
  @Scheduled({ cron: "0 0 25 * * *" }) hour() {}
  @Scheduled({ cron: "0 9 * * *" }) fiveFields() {}
  @Scheduled({ cron: "0 0 0 30 2 *" }) never() {}
  @Scheduled({ cron: "@daily", zone: "Mars/Olympus" }) zone() {}
  @Scheduled({ cron: "@daily", fixedRateMs: 5 }) both() {}
  @Scheduled({}) neither() {}
  @Scheduled({ fixedRateMs: 0 }) zero() {}
  @Scheduled({ fixedDelayMs: "soon" }) text() {}
  @Scheduled({ fixedDelayMs: 5 }) needs(_id: string) {}
  @Scheduled({ fixedDelayMs: 5 }) static shared() {}
  @Scheduled({ fixedDelayMs: 5, lock: "a" }) noDatabase() {}
  @Scheduled({ fixedDelayMs: 5, lock: "a" }) sameLock() {}
  @Scheduled({ fixedDelayMs: 5 }) @Async overlapping() {}
  @Async count() {
    return 1;
  }
  @Async #hidden() {}
}

@Component
@Scope("prototype")
class Many {
  @Scheduled({ fixedDelayMs: 5 }) run() {}
}

class NoBean {
  @Async send() {}
}

await createContext();
