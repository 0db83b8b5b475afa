import { Component, PreDestroy, Scope, createContext, type Provider } from "hairspring";
let made = 0;
@Component
@Scope("prototype")
class Job {
  id = ++made;
  @PreDestroy never() {
    console.log("destroyed");
  }
}
@Component
abstract class Runner {
  constructor(private next: Provider<Job>) {}
  protected abstract job(): Job;
  run() {
    return [this.job().id, this.job().id, this.next().id].join();
  }
}
const app = await createContext();
console.log(made, app.get(Runner).run(), app.get(Job).id);
await app.close();
