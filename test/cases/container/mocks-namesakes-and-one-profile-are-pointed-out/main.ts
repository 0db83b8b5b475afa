import { Bean, Configuration, Profile, Service, createContext } from "hairspring";
class Clock {}
class Pool {}
@Configuration
@Profile("live")
class Live {
  @Bean clock() {
    return new Clock();
  }
  @Bean pool() {
    return new Pool();
  }
}
@Configuration
class Trial {
  @Bean pool() {
    return new Pool();
  }
}
@Service
class Timer {
  constructor(readonly clock: Clock) {}
}
await createContext(undefined, { profiles: [process.env["LIVE"] ? "live" : "sandbox"] });
