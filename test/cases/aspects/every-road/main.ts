import { Bean, Component, Configuration, annotation, createContext } from "hairspring";
import { Around, Aspect, type ProceedingJoinPoint } from "hairspring/aop";

const Guarded = annotation();
const handed = new Map<string, () => unknown>();
type Method = (this: any) => any;

const Route = (path: string) => (method: Method, context: ClassMethodDecoratorContext) =>
  context.addInitializer(function () {
    handed.set(path, () => method.call(this));
  });
const Bound = (method: Method, context: ClassMethodDecoratorContext<any>) =>
  context.addInitializer(function () {
    this[context.name] = method.bind(this);
  });
const Twice = (method: Method) =>
  async function (this: unknown) {
    await null;
    return `${await method.call(this)}+${await method.call(this)}`;
  };
const LoudRoute = (method: Method, context: ClassMethodDecoratorContext) => {
  const loud = function (this: unknown) {
    return method.call(this).toUpperCase();
  };
  Route("loud")(loud, context);
  return loud;
};
const Later = (method: Method) =>
  function (this: unknown) {
    handed.set("later", () => method.call(this));
  };
const once =
  <T>(work: () => T) =>
  () =>
    work();

@Component
class Bank {
  readonly assigned: () => string;
  @Guarded arrow = () => "arrow";
  table = { arrow: this.arrow };
  @Guarded wrapped = once(async () => "wrapped");
  @Guarded readonly marked: () => string;
  early: string;

  constructor() {
    this.assigned = () => "assigned";
    this.marked = () => "marked";
    handed.set("arrow", this.arrow).set("marked", this.marked);
    this.early = this.arrow();
  }
  @Route("routed") @Guarded routed() {
    return "routed";
  }
  @Guarded @Bound bound() {
    return "bound";
  }
  @Route("twice") @Twice @Guarded async twice() {
    return "twice";
  }
  @LoudRoute @Guarded loud() {
    return "loud";
  }
  @Later @Guarded later(): string | void {
    return "later";
  }
}

const methods = new Map<string, Method>();
const Controller = (type: { prototype: any }) =>
  void methods.set("list", type.prototype.list).set("find", type.prototype.find);

class Catalogue {
  @Guarded find() {
    return "find";
  }
}

@Controller
@Component
class Shop extends Catalogue {
  @Guarded list() {
    return "list";
  }
}

class Till {
  constructor() {
    handed.set("ring", this.ring.bind(this)).set("open", this.open);
  }
  @Guarded ring() {
    return "ring";
  }
  @Guarded open = () => "open";
}

@Configuration
class Config {
  @Bean till() {
    return new Till();
  }
}

@Aspect
class Guard {
  @Around("@annotation(Guarded) && !execution(async * *(..)) || execution(* assigned())")
  mark(point: ProceedingJoinPoint) {
    return `(${point.proceed()})`;
  }
  @Around("@annotation(Guarded) && execution(async * *(..))")
  async markLater(point: ProceedingJoinPoint) {
    return `[${await point.proceed()}]`;
  }
}

const context = await createContext();
const [bank, shop, till] = [context.get(Bank), context.get(Shop), context.get(Till)];
const call = (name: string) => handed.get(name)!();
const { bound } = bank;
console.log(call("arrow"), bank.table.arrow(), bank.arrow(), bank.arrow.name, bank.early);
console.log(bank.assigned(), bank.marked(), call("marked"), await bank.wrapped());
console.log(call("routed"), bank.routed(), bound());
console.log(...(await Promise.all([bank.twice(), call("twice"), bank.twice()])));
console.log(bank.loud(), call("loud"), bank.later(), call("later"));
console.log(methods.get("list")!.call(shop), shop.list(), methods.get("find")!.call(shop));
console.log(call("ring"), till.ring(), call("open"), till.open());

const plain = new Bank();
console.log(call("arrow"), plain.marked(), call("routed"), await plain.twice(), new Shop().list(), new Till().ring());
