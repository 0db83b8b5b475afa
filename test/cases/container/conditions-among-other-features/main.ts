import { Autowired, Component, ConditionalOnProperty, Configuration, ConfigurationProperties } from "hairspring";
import { ComponentScan, PropertySource, Scope, createContextSync } from "hairspring";
import type { ApplicationContext, Provider, SmartLifecycle } from "hairspring";
import { Around, Aspect, type ProceedingJoinPoint } from "hairspring/aop";
import { Min, Validated } from "hairspring/validation";

@ConfigurationProperties("cache")
@ConditionalOnProperty("cache.enabled")
class CacheSettings {
  size!: number;
}
@ConfigurationProperties("mail")
@ConditionalOnProperty("mail.enabled")
@Validated
class MailSettings {
  @Min(1) port!: number;
}
@Component
@ConditionalOnProperty("poller.enabled")
class Poller implements SmartLifecycle {
  start() {
    console.log("polling");
  }
  stop() {}
}
@Component
@ConditionalOnProperty("mail.enabled")
class Sender implements SmartLifecycle {
  @Autowired shop!: Shop;
  constructor(readonly settings: MailSettings) {}
  start() {
    console.log("sending on", this.settings.port);
  }
  stop() {}
}
@Component
@Scope("request")
@ConditionalOnProperty("mail.enabled")
class Draft {}
@Aspect
@ConditionalOnProperty("mail.enabled")
class Twice {
  @Around("execution(* Shop.price(..))") double(point: ProceedingJoinPoint) {
    return 2 * (point.proceed() as number);
  }
}
@Component
class Shop {
  @Autowired sender?: Sender;
  constructor(
    context: ApplicationContext,
    readonly draft: Provider<Draft | undefined>,
    cache?: CacheSettings,
  ) {
    console.log(cache?.size, context.has("mailSettings"));
  }
  @Autowired({ required: false }) use(settings: MailSettings) {
    console.log("given", settings.port);
  }
  price() {
    return 3;
  }
}
@Configuration
@ComponentScan
@PropertySource("./app.properties")
class Config {}

for (const properties of [{}, { "mail.enabled": true, "mail.port": 25, "cache.enabled": false }]) {
  const app = createContextSync(Config, { properties });
  const shop = app.get(Shop);
  const draft = app.openScope("request").run(shop.draft);
  console.log(shop.price(), shop.sender?.shop === shop, typeof draft, typeof app.get<Sender | undefined>());
}
