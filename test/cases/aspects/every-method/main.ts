import { Bean, Component, Configuration, EventListener, Lazy, createContext } from "hairspring";
import type { BeanPostProcessor, EventPublisher } from "hairspring";
import { AfterThrowing, Aspect, Before, type JoinPoint } from "hairspring/aop";
import type { Declined } from "./pay.v2/errors.js";
import { Card } from "./pay.v2/card.js";

class Paid {}
class Ledger {
  add() {}
}

@Aspect
class Log {
  readonly seen = new Set<string>();
  @Before("execution(* *(..))") note({ signature }: JoinPoint) {
    this.seen.add(`${signature.declaringType}.${signature.name}`);
  }
  @AfterThrowing("within(pay.v2.Card)") declined(error: Declined) {
    console.log("declined");
  }
}

@Component
class Marking implements BeanPostProcessor {
  postProcessAfterInitialization(bean: unknown) {
    return bean;
  }
}

@Component
class Till {
  constructor(
    readonly events: EventPublisher,
    readonly ledger: Ledger,
  ) {}
  @EventListener paid(event: Paid) {
    this.ledger.add();
  }
}

@Configuration
class Config {
  @Bean @Lazy log() {
    return new Log();
  }
  @Bean ledger() {
    return new Ledger();
  }
  @Bean card() {
    console.log(this.ledger() === this.ledger());
    return new Card();
  }
}

const context = await createContext([Config, Marking, Till]);
await context.get(Till).events.publish(new Paid());
await context
  .get(Card)
  .charge()
  .catch(() => {});
console.log([...context.get(Log).seen].sort().join("\n"));
