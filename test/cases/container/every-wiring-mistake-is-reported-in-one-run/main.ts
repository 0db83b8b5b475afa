import {
  Service,
  Bean,
  Scope,
  Profile,
  Lazy,
  Autowired,
  PostConstruct,
  EventListener,
  createContext,
  type Provider,
  type Qualified,
} from "hairspring";
interface Gateway {
  pay(): void;
}
interface Repo<T> {
  find(): T;
}
@Service
export class Checkout {
  constructor(readonly gateway: Gateway) {}
}
@Service
class Refunds {
  constructor(
    readonly gateway: Gateway,
    readonly anything: any,
    readonly url: string,
  ) {}
}
@Service("same")
class A implements Repo<number> {
  find() {
    return 1;
  }
}
@Service("same")
class B {
  constructor(
    readonly repo: Repo<string>,
    readonly named: Qualified<A, "sane">,
  ) {}
}
@Service
@Scope("prototype")
class P {
  @Autowired q!: Q;
}
@Service
class Q {
  @Autowired p!: P;
}
@Service
@Lazy
class Slow {
  @PostConstruct async start() {}
}
@Service
class Hasty {
  constructor(readonly slow: Provider<Slow>) {}
}
@Service
@Profile("a & b | c")
class Mixed {}
@Service
abstract class Half {
  abstract find(id: number): A;
}
@Service
class Factory {
  @Bean nothing() {}
  @Bean({ initMethod: "strat" }) other() {
    return { start() {} };
  }
  @EventListener on(_event: Gateway) {}
}
await createContext();
