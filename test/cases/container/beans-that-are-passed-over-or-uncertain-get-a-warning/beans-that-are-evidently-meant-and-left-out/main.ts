// Beans that are evidently meant and left out.
import { Autowired, Component, createContext, type Qualified } from "hairspring";
interface Logger {
  info(text: string): void;
}
@Component("logger")
class Console {
  info() {}
}
@Component("redis")
class Redis {
  port = 1;
}
@Component
class Metrics {
  count() {}
  flush() {}
}
@Component
class Tally implements Pick<Metrics, "count"> {
  count() {}
}
@Component
class User {
  constructor(
    readonly counters: Pick<Metrics, "count">[],
    readonly logger?: Logger,
    readonly cache?: Qualified<Logger, "redis">,
  ) {}
}
interface Port<T> {
  last?: T;
}
abstract class Base<T> implements Port<T extends string ? Redis : Metrics> {}
@Component
class Computed extends Base<"text"> {}
@Component
class Unsure {
  constructor(readonly ports: Port<Redis>[]) {}
}
function Either(fast: boolean): new () => object {
  class Fast {
    @Autowired redis!: Redis;
  }
  class Slow {}
  return fast ? Fast : Slow;
}
@Component
class Chosen extends Either(true) {}
await createContext();
