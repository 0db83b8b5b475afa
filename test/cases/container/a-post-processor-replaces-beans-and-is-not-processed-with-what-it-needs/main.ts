import { Component, Scope, Order, PreDestroy, createContext, type Provider, type BeanPostProcessor } from "hairspring";
interface Greeter {
  greet(): string;
}
@Component
class Plain implements Greeter {
  greet() {
    return "hi";
  }
  @PreDestroy stop() {
    console.log("stop");
  }
}
@Component
@Scope("prototype")
class Fresh {}
@Component
class Use {
  constructor(greeter: Greeter) {
    console.log(greeter.greet());
  }
}
@Component
class Log {
  names: string[] = [];
}
@Component
@Order(2)
class Loud implements BeanPostProcessor {
  constructor(
    private log: Log,
    readonly later: Provider<Use>,
  ) {}
  postProcessAfterInitialization(bean: unknown, name: string) {
    this.log.names.push(name);
    return name === "plain" ? { greet: () => (bean as Greeter).greet().toUpperCase() } : undefined;
  }
}
@Component
@Order(1)
class Polite implements BeanPostProcessor {
  postProcessAfterInitialization(bean: unknown) {
    return bean instanceof Plain ? { greet: () => bean.greet() + " there" } : bean;
  }
}
const app = await createContext();
app.get(Fresh);
console.log(app.get(Log).names.join(), app.get(Loud).later() instanceof Use);
await app.close();
