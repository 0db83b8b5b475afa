import { Component, Lazy, PostConstruct, PreDestroy, createContext } from "hairspring";
let attempts = 0;
@Component
@Lazy
class Flaky {
  constructor() {
    if (++attempts === 1) throw new Error("first");
  }
}
@Component
@Lazy
class Slow {
  static made = 0;
  @PostConstruct async start() {
    if (++Slow.made === 1) throw new Error("cold");
  }
  @PreDestroy stop() {
    console.log("stop");
  }
}
const app = await createContext();
console.log(attempts);
try {
  app.get(Flaky);
} catch (error: any) {
  console.log(error.message);
}
console.log(app.get(Flaky) === app.get(Flaky), attempts);
const first = await Promise.allSettled([app.getAsync(Slow), app.getAsync(Slow)]);
const [a, b] = await Promise.all([app.getAsync(Slow), app.getAsync(Slow)]);
console.log(first.map((each) => each.status).join(), a === b, Slow.made);
await app.close();
