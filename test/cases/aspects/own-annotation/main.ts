import { Component, annotation, createContext } from "hairspring";
import { Around, Aspect, type ProceedingJoinPoint } from "hairspring/aop";
const Retry = annotation<{ times: number }>();
@Aspect
class Retrying {
  @Around("@annotation(Retry)") async retry(jp: ProceedingJoinPoint<{ times: number }>) {
    for (let n = 1; ; n++)
      try {
        return await jp.proceed();
      } catch (e) {
        if (n === jp.annotation.times) throw e;
      }
  }
}
@Component
class Feed {
  #calls = 0;
  load() {
    return this.fetch();
  }
  @Retry({ times: 3 }) private async fetch() {
    if (++this.#calls < 3) throw new Error("flaky");
    return this.#calls;
  }
}
const feed = (await createContext()).get(Feed);
console.log(await feed.load(), feed instanceof Feed, await new Feed().load().catch((e) => e.message));
