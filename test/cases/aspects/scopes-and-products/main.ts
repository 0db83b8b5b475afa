import { Bean, Component, Configuration, Scope, createContext, type FactoryBean } from "hairspring";
import { Around, Aspect, Before, type ProceedingJoinPoint } from "hairspring/aop";

@Component
@Scope("prototype")
class Ticket {
  static issued = 0;
  readonly id = ++Ticket.issued;
  name() {
    return `ticket ${this.id}`;
  }
  nameLater = () => `arrow ${this.id}`;
}

@Component
@Scope("request")
class Basket {
  name() {
    return "basket";
  }
}

@Component
abstract class Booth {
  abstract ticket(): Ticket;
  name() {
    return `booth with ${this.ticket().name()}`;
  }
}

interface Named {
  name(): string;
  nameLater?: () => string;
}
type Labelled = { name(): string; nameLater: () => string };

class Part {
  name() {
    return "part";
  }
}
@Component
class Parts implements FactoryBean<Part> {
  getObject() {
    return new Part();
  }
}

@Configuration
class Config {
  @Bean @Scope("prototype") literal(): Named {
    return { name: () => "literal" };
  }
  @Bean async awaited(): Promise<Labelled> {
    return { name: () => "awaited", nameLater: () => "property" };
  }
  @Bean inferred() {
    return { name: (prefix = "") => `${prefix}inferred` };
  }
}

@Aspect
class Brackets {
  @Around("execution(string name*(..))") wrap(point: ProceedingJoinPoint) {
    return `[${point.proceed()}]`;
  }
}

@Aspect
@Scope("request")
class Tally {
  count = 0;
  @Before("within(Basket)") add() {
    this.count++;
  }
}

const context = await createContext();
const [first, second] = [context.get(Ticket), context.get(Ticket)];
console.log(first.name(), second.name(), first.nameLater(), second.nameLater());
console.log(Object.getPrototypeOf(first) === Object.getPrototypeOf(second), context.get(Booth).name());

const prototypes = new Set();
for (const calls of [1, 2]) {
  const scope = context.openScope("request");
  scope.run(() => {
    const basket = scope.get(Basket);
    prototypes.add(Object.getPrototypeOf(basket));
    console.log(Array.from({ length: calls }, () => basket.name()).join(), scope.get(Tally).count, prototypes.size);
  });
  await scope.close();
}

const [literal, awaited] = [context.get<Named>("literal"), context.get<Labelled>("awaited")];
console.log(
  literal.name(),
  context.get<Named>("literal").name(),
  literal.nameLater,
  awaited.name(),
  awaited.nameLater(),
);
console.log(context.get(Part).name(), context.get<{ name(prefix?: string): string }>("inferred").name("an "));
