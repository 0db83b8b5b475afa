import {
  Autowired,
  Bean,
  Component,
  Configuration,
  Import,
  PostConstruct,
  PreDestroy,
  createContext,
} from "hairspring";
import type { BeanNameAware, BeanPostProcessor, DisposableBean, InitializingBean } from "hairspring";
const log: string[] = [];
class Part {}
class User implements BeanNameAware, InitializingBean, DisposableBean {
  constructor() {
    log.push("new");
  }
  @Autowired setPart(_part: Part) {
    log.push("set");
  }
  setBeanName(name: string) {
    log.push(name);
  }
  @PostConstruct post() {
    log.push("post");
  }
  afterPropertiesSet() {
    log.push("props");
  }
  open() {
    log.push("open");
  }
  @PreDestroy pre() {
    log.push("pre");
  }
  destroy() {
    log.push("destroy");
  }
  shut() {
    log.push("shut");
  }
}
@Component
class Tracer implements BeanPostProcessor {
  postProcessBeforeInitialization(bean: unknown) {
    if (bean instanceof User) log.push("before");
    return null;
  }
  postProcessAfterInitialization(bean: unknown) {
    if (bean instanceof User) log.push("after");
    return bean;
  }
}
@Configuration
@Import(Part, Tracer)
class Config {
  @Bean({ initMethod: "open", destroyMethod: "shut" }) user() {
    return new User();
  }
}
await (await createContext(Config)).close();
console.log(log.join(" "));
