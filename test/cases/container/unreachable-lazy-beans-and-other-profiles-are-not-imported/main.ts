import { Component, Configuration, ComponentScan, Profile, createContextSync } from "hairspring";
@Component
@Profile("eu & !(prod | test)")
class Europe {
  constructor() {
    console.log("eu");
  }
}
@Component
class Deferred {
  constructor() {
    console.log("deferred");
  }
}
@Configuration({ lazy: true })
@ComponentScan
class Config {}
const app = createContextSync(Config, { profiles: ["eu"] });
console.log("started");
app.get(Europe);
