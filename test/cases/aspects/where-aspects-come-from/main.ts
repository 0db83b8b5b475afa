import { Bean, Component, Configuration, Import, Order, Profile, createContext } from "hairspring";
import { Aspect, Before, Pointcut } from "hairspring/aop";

class Shop {
  buy() {
    console.log("buy");
  }
}
class Branch extends Shop {}
@Component
@Profile("dev")
class Console {
  debug() {}
}

class Places {
  @Pointcut("execution(* Shop.*(..))") shop() {}
}

@Aspect
abstract class Tracing {
  @Pointcut("bean(nothing)") traced() {}
  @Before("traced()") trace() {
    console.log("trace");
  }
}
@Aspect
@Order(2)
class ShopTracing extends Tracing {
  @Pointcut("Places.shop()") override traced() {}
  @Before("traced()") @Order(0) early() {
    console.log("early");
  }
  @Before("within(Console)") debugging() {}
}

@Aspect
class Log {
  constructor(private readonly text: string) {}
  @Before("Places.shop()") log() {
    console.log(this.text);
  }
}

@Configuration
@Import(Tracing, ShopTracing, Shop, Console)
class Config {
  @Bean @Order(1) log() {
    return new Log("made");
  }
}

const parent = await createContext(Config);
parent.get(Shop).buy();
console.log("-");
(await createContext(Config, { beans: { log: new Log("replaced") } })).get(Shop).buy();
console.log("-");
(await createContext(Shop, { beans: { log: new Log("supplied") } })).get(Shop).buy();
console.log("-");
(await createContext(Branch, { parent })).get(Branch).buy();
console.log("-");
(await createContext(Shop)).get(Shop).buy();
