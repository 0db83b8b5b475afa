import { Autowired, Bean, Component, Configuration, EventListener, PostConstruct, PreDestroy } from "hairspring";
import { annotation, createContext, type EventPublisher } from "hairspring";
import { Aspect, Before } from "hairspring/aop";

const Audited = annotation();
const say = console.log;
class Sold {}

interface Sender {
  send(): void;
}
@Component
class Mailer implements Sender {
  label = "mailer";
  @Autowired setClock(_clock: Clock) {
    say(this.label, "is injected");
  }
  @PostConstruct connect() {
    say(this.label, "connects");
  }
  warmUp() {
    say(this.label, "warms up");
  }
  @Audited send() {}
  @EventListener thank(_event: Sold) {
    say(this.label, "thanks");
  }
  @PreDestroy quit() {
    say(this.label, "quits");
  }
}
@Component
class Clock {}

@Aspect
class Audit {
  @Before("@annotation(Audited)") log() {
    say("audited");
  }
  @Before("bean(warm) && execution(* warmUp())") warming() {
    say("about to warm up");
  }
}

@Configuration
class Surely {
  @Bean({ initMethod: "connect", destroyMethod: "quit" }) legacy(mailer: Mailer) {
    return mailer;
  }
  @Bean({ initMethod: "warmUp" }) warm(legacy: Mailer) {
    return legacy;
  }
  @Bean sender(mailer: Mailer): Sender {
    return mailer;
  }
  @Bean sameAudit(audit: Audit) {
    return audit;
  }
}

@Configuration
class Perhaps {
  @Autowired mailer!: Mailer;
  @Bean same(mailer: Mailer): Sender {
    return process.env["NEVER_SET"] ? new Mailer() : mailer;
  }
  @Bean other(mailer: Mailer): Sender {
    return process.env["NEVER_SET"] ? mailer : Object.assign(new Mailer(), { label: "other" });
  }
  @Bean held() {
    return this.mailer;
  }
}

const surely = await createContext([Clock, Audit, Mailer, Surely]);
surely.get<Sender>("sender").send();
await surely.get<EventPublisher>().publish(new Sold());
await surely.close();

say("--");
const perhaps = await createContext([Clock, Audit, Mailer, Perhaps]);
for (const name of ["same", "other", "held"]) perhaps.get<Sender>(name).send();
await perhaps.get<EventPublisher>().publish(new Sold());
await perhaps.close();

@Configuration
class Calling {
  @Bean mailer(): Sender {
    return new Mailer();
  }
  @Bean alias(): Sender {
    return this.mailer();
  }
}

say("--");
await (await createContext([Clock, Calling])).close();
await (await createContext([Clock, Calling], { beans: { mailer: { send() {} } } })).close();

@Configuration
class Child {
  @Bean local(mailer: Mailer) {
    return mailer;
  }
}

say("--");
const parent = await createContext([Clock, Audit, Mailer]);
const child = await createContext(Child, { parent });
child.get<Sender>("local").send();
await child.close();
await parent.close();
