import { Bean, Fallback, createContext } from "hairspring";
class Cache {}
class Config {
  @Bean off(): Cache | undefined {
    return undefined;
  }
}
class Spare {
  @Bean @Fallback on() {
    return new Cache();
  }
}
class Easy {
  constructor(all: Cache[], byName: Map<string, Cache>, one?: Cache) {
    console.log(all.length, [...byName.keys()].join(), one);
  }
}
class Strict {
  constructor(readonly cache: Cache) {}
}
await createContext([Config, Spare, Easy]);
await createContext([Config, Easy]);
await createContext([Config, Strict]).catch((error) => console.log(error.code, error.message));
