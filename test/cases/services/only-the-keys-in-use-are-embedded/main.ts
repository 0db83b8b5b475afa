import { Component, ComponentScan, Lazy, Profile, PropertySource, createContext, type Value } from "hairspring";
@Component
class Client {
  constructor(
    readonly url: Value<string, "${url}">,
    readonly other: Value<string, "${from.env}">,
  ) {}
}
@Component
@Profile("prod")
class Absent {
  constructor(_key: Value<string, "${secret} ${not.set}">) {}
}
@Component
@Lazy
class Unreachable {
  constructor(_key: Value<string, "${lazy.key} ${not.set}">) {}
}
@Component
class Replaced {
  constructor(_key: Value<string, "${secret} ${not.set}">) {}
}
@ComponentScan
@PropertySource("./app.properties")
class Config {}
const client = (await createContext(Config, { beans: { replaced: new Replaced("") } })).get(Client);
console.log(client.url, client.other.length);
