import { Autowired, Bean, Component, Configuration, EventListener, PostConstruct, PreDestroy } from "hairspring";
import { annotation, createContext, type DisposableBean, type EventPublisher, type FactoryBean } from "hairspring";
import { Aspect, Before, type JoinPoint } from "hairspring/aop";

const Audited = annotation();
const say = console.log;
const no = process.env["NEVER_SET"];
class Sold {}

@Component
class Clock {
  now = 5;
}

interface Journal {
  add(): void;
}
class Buffered implements Journal, DisposableBean {
  @Autowired clock!: Clock;
  constructor(readonly label = "buffered") {}
  @PostConstruct open() {
    say(this.label, "opens at", this.clock.now);
  }
  @Audited add() {}
  @EventListener sold(_event: Sold) {
    say(this.label, "hears");
  }
  destroy() {
    say(this.label, "is flushed");
  }
  tuned() {
    return this;
  }
}
class Mirrored extends Buffered {
  @PreDestroy detach() {
    say(this.label, "is detached");
  }
  @Audited override add() {}
}
// It fits Journal by its shape alone.
class Direct {
  @PostConstruct async connect() {
    say("direct connects");
  }
  add() {}
}

const pick = (first: Journal, second: Journal): Journal => (no ? first : second);
async function load(label: string): Promise<Journal> {
  const made: Journal = new Buffered(label).tuned();
  return made;
}

abstract class Defaults {
  @Bean inherited(): Journal {
    return this.make();
  }
  protected make(): Journal {
    return new Direct();
  }
}

@Configuration
class Config extends Defaults {
  protected override make(): Journal {
    return new Buffered("overridden");
  }
  @Bean chosen(): Journal {
    return no ? new Buffered() : new Mirrored("mirrored");
  }
  @Bean local(): Journal {
    let journal: Journal = new Buffered();
    if (!no) journal = new Direct();
    return journal;
  }
  @Bean literal(): Journal {
    return pick(new Buffered(), { add() {} });
  }
  @Bean loaded(direct: Clock): Promise<Journal> {
    return load("loaded");
  }
  @Bean absent(): Journal | undefined {
    return no ? new Buffered() : undefined;
  }
}

@Component("made")
class Journals implements FactoryBean<Journal> {
  getObject(): Journal {
    return new Buffered("made");
  }
}

@Aspect
class Audit {
  @Before("@annotation(Audited)") marked({ signature }: JoinPoint) {
    say("audited", signature.declaringType);
  }
  @Before("within(Journal) && bean(l*)") declared() {
    say("a journal");
  }
}

const context = await createContext();
for (const name of ["inherited", "chosen", "local", "literal", "loaded", "made"]) context.get<Journal>(name).add();
await context.get<EventPublisher>().publish(new Sold());
await context.close();
