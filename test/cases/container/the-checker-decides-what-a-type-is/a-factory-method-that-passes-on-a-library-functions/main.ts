// A factory method that passes on a library function's intersection alias matches that alias.
import { Bean, Configuration, Service, createContext } from "hairspring";
import { makeLog, type Log } from "./logging.js";
@Configuration
class Config {
  @Bean log() {
    return makeLog();
  }
}
@Service
class Job {
  constructor(log: Log) {
    console.log(log.info("logged"));
  }
}
await createContext();
