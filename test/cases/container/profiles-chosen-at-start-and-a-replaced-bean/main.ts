import { Component, ComponentScan, Configuration, Profile, createContext } from "hairspring";
interface Mailer {
  id: string;
}
interface Clock {
  now(): number;
}
@Component
@Profile("prod")
class Smtp implements Mailer {
  id = "smtp";
}
@Component
@Profile("!prod")
class Outbox implements Mailer {
  id = "outbox";
}
@Component("clock")
class SystemClock implements Clock {
  constructor() {
    console.log("built");
  }
  now() {
    return Date.now();
  }
}
@Component
class Signup {
  constructor(mailer: Mailer, clock: Clock) {
    console.log(mailer.id, clock.now());
  }
}
@Configuration
@ComponentScan
class Config {}
const stage = process.env.STAGE === "prod" ? "prod" : "dev";
await createContext(Config, { profiles: [stage], beans: { clock: { now: () => 7 } } });
