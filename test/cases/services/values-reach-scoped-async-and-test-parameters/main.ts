import {
  Bean,
  Component,
  ComponentScan,
  Configuration,
  ConfigurationProperties,
  Lazy,
  Scope,
  Value,
  createContext,
  type ApplicationContext,
  type BeanPostProcessor,
  type Environment,
} from "hairspring";
import { withContext } from "hairspring/test";
@Component
class Processor implements BeanPostProcessor {
  @Value("${app.n}") n!: number;
  postProcessAfterInitialization(bean: unknown, name: string) {
    if (name === "settings") console.log("processed", this.n);
    return bean;
  }
}
@ConfigurationProperties("app")
class Settings {
  n = 0;
  constructor(readonly environment: Environment) {}
}
@Component
@Scope("request")
class PerRequest {
  @Value("${app.n}") n!: number;
  @Value("${app.none}") kept = "kept";
}
@Component
@Lazy
class Late {
  constructor(
    readonly context: ApplicationContext,
    readonly n: Value<number, "${app.n}">,
  ) {}
}
@Configuration
@ComponentScan
class Config {
  @Bean @ConfigurationProperties("app") async options() {
    return { n: 0, other: "default" };
  }
}
const properties = { "app.n": "5" };
const context = await createContext(Config, { properties });
console.log(
  JSON.stringify([
    context.get(Settings).n,
    context.openScope("request").get(PerRequest),
    context.get(Late).n,
    context.get("options"),
  ]),
);
await withContext(Settings, { properties }, (n: Value<number, "${app.n}">, settings: Settings) =>
  console.log(n, settings.environment.get("app.n")),
);
