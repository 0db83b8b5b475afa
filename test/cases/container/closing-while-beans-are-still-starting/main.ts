import { Lazy, PostConstruct, PreDestroy, createContext } from "hairspring";
const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
@Lazy
class Slow {
  @PostConstruct async start() {
    await wait(10);
    console.log("started");
  }
  @PreDestroy stop() {
    console.log("stopped");
  }
}
const app = await createContext(Slow);
const asked = app.getAsync(Slow).catch((error) => error.code);
await app.close();
console.log("closed", await asked);

class Late {
  @PostConstruct async start() {
    await wait(10);
  }
  @PreDestroy stop() {
    console.log("late stopped");
  }
}
class Broken {
  @PostConstruct async start() {
    throw new Error("broken");
  }
}
class Never {
  constructor(_: Late) {
    console.log("never");
  }
}
await createContext([Late, Broken, Never]).catch((error) => console.log(error.message));
