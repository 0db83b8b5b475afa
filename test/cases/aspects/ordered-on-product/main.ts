import { Bean, Configuration, Order, createContext } from "hairspring";
import { Around, Aspect, type ProceedingJoinPoint } from "hairspring/aop";
class Greeter {
  greet(name: string) {
    return `hi ${name}`;
  }
}
@Aspect
@Order(2)
class Inner {
  @Around("execution(* Greeter.*(..))") a(jp: ProceedingJoinPoint) {
    return `(${jp.proceed()})`;
  }
}
@Aspect
@Order(1)
class Outer {
  @Around("bean(greet*)") a(jp: ProceedingJoinPoint) {
    return `[${jp.proceed(["you"])}]`;
  }
}
@Configuration
class Config {
  @Bean greeter() {
    return new Greeter();
  }
}
console.log((await createContext()).get(Greeter).greet("me"));
