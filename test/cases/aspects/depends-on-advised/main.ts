import { Autowired, Component, Lazy, PostConstruct, PreDestroy, createContext, type Provider } from "hairspring";
import { Around, Aspect, Before, type JoinPoint, type ProceedingJoinPoint } from "hairspring/aop";

@Component
class Clock {
  @PostConstruct async wind() {
    await new Promise((resolve) => setTimeout(resolve, 1));
  }
  now() {
    return 12;
  }
}

@Component
class Shop {
  constructor(clock: Clock) {
    console.log("shop", clock.now());
    this.open();
  }
  open() {}
  @PreDestroy close() {}
}

@Component
class Rates {
  rate() {
    return 2;
  }
}

@Component
@Lazy
class Archive {
  year() {
    return 1999;
  }
}

@Aspect
class Audit {
  constructor(clock: Clock) {
    console.log("audit", clock.now());
  }
  @Before("within(Clock) || within(Shop)") log({ signature }: JoinPoint) {
    console.log("called", signature.name);
  }
}

@Aspect
class Doubling {
  @Autowired rates!: Rates;
  constructor(readonly archive: Provider<Archive>) {}
  @Around("within(Rates) || within(Archive)") double(point: ProceedingJoinPoint) {
    return point.proceed() * 2;
  }
}

const context = await createContext();
const doubling = context.get(Doubling);
console.log(context.get(Clock).now(), doubling.rates.rate(), doubling.archive().year());
await context.close();
