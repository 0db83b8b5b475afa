import { Autowired, Bean, Component, ConditionalOnProperty, Configuration, EventListener, Fallback } from "hairspring";
import { Import, Lazy, PostConstruct, PreDestroy, createContext } from "hairspring";
import type { ApplicationContext, BeanPostProcessor, EventPublisher, FactoryBean, Provider, Value } from "hairspring";
import { Aspect, Before } from "hairspring/aop";

interface Mailer {
  name: string;
}
class Sent {}

@Component
@Lazy
class Socket {
  @PostConstruct async connect() {
    console.log("connected");
  }
}
@Component
class Smtp implements Mailer {
  name = "smtp";
  constructor(
    readonly socket: Socket,
    readonly host: Value<string, "${mail.host}">,
  ) {}
  @EventListener on(_: Sent) {
    console.log("told", this.host);
  }
  @PreDestroy quit() {
    console.log("quit");
  }
}
@Aspect
class Trace {
  @Before("execution(* Signup.run(..))") note() {
    console.log("traced");
  }
}
@Component
class Seen implements BeanPostProcessor {
  postProcessAfterInitialization(_: unknown, name: string) {
    if (name === "signup") console.log("processed");
  }
}
@Component
class Dates implements FactoryBean<Date> {
  getObject() {
    return new Date(0);
  }
  isSingleton() {
    return true;
  }
}
@Configuration
@ConditionalOnProperty("mail.enabled")
@Import(Smtp, Trace, Seen, Dates)
class Mail {
  @Bean sender(smtp: Smtp): string {
    return smtp.host;
  }
}
@Component
@Fallback
class Outbox implements Mailer {
  name = "outbox";
}
@Component
class Signup {
  @Autowired sender: string = "nobody";
  constructor(
    private one: Mailer,
    private all: Mailer[],
    private later: Provider<Mailer>[],
    private events: EventPublisher,
    private date: Date | null,
    private smtp?: Provider<Smtp>,
  ) {}
  run() {
    console.log(this.one.name, this.all.length, this.later.length, this.sender, this.date?.getTime(), typeof this.smtp);
    return this.events.publish(new Sent());
  }
}
@Component
class Newsletter {
  constructor(one: Mailer, all: Mailer[]) {
    console.log("child", one.name, all.length);
  }
}
@Configuration
@Import(Mail, Outbox, Signup, Socket)
class App {}

async function inspect(app: ApplicationContext<App>) {
  console.log(app.has("smtp"), app.beanNames().includes("mail"), app.getAll<Mailer>().length);
  console.log((await app.getAsync<Mailer>()).name);
  await app
    .getAsync(Smtp)
    .then(({ name }) => name, String)
    .then(console.log);
}
for (const properties of [{ "mail.enabled": "true", "mail.host": "mx" }, { "mail.enabled": "FALSE" }]) {
  const app = await createContext(App, { properties });
  await app.get(Signup).run();
  await inspect(app);
  await createContext(Newsletter, { parent: app });
  await app.close();
}

console.log("-- values of one key, opposites, and a factory that gives nothing");
interface Store {
  kind: string;
}
interface Clock {
  zone: string;
}
@Configuration
class Stores {
  @Bean("store") @ConditionalOnProperty("store", { havingValue: "redis" }) redis(): Store {
    return { kind: "redis" };
  }
  @Bean("store") @ConditionalOnProperty("store", { havingValue: "memory" }) memory(): Store {
    return { kind: "memory" };
  }
  @Bean @ConditionalOnProperty("fast") fast(): Mailer {
    return { name: "fast" };
  }
  @Bean @ConditionalOnProperty("fast", { havingValue: "false", matchIfMissing: true }) slow(): Mailer {
    return { name: "slow" };
  }
  @Bean local(): Clock | undefined {
    return undefined;
  }
  @Bean @Fallback utc(): Clock {
    console.log("built");
    return { zone: "utc" };
  }
  @Bean summary(kept: Store, mailer: Mailer, clock: Clock): string {
    return [kept.kind, mailer.name, clock.zone].join();
  }
}
for (const [store, fast] of [["Redis", "yes"], ["memory"], ["disk"]]) {
  try {
    const app = await createContext(Stores, { properties: { store, fast } });
    console.log(app.get<string>("summary"), app.get<Store>("store").kind, app.get<Clock>().zone);
  } catch (error) {
    console.log((error as Error).message);
  }
}
