import { Component, annotation, createContext } from "hairspring";
import { Around, Aspect, Before, Pointcut } from "hairspring/aop";

const Timed = annotation();

@Component
class Shop {
  @Timed static open() {}
  @Timed #count() {}
  @Timed get total() {
    return 1;
  }
  @Timed handler = [() => 1][0];
  static quiet() {}
  @Before("within(Shop)") noAspect() {}
}

@Aspect
class Log {
  @Before("@annotation(Timed)") timed() {}
  @Before("within(Shop)") broad() {}
  @Before("execution(* quiet())") onlyStatic() {}
  @Before("execution(* Shop.bye(..))") nothing() {}
  @Before("within(Shop)") static shared() {}
  @Before("within(Shop)") field = 1;
  @Around("within(Shop)") *lazy() {}
  @Pointcut("within(Shop)") text = "";
  @Pointcut("within(Shop)") @Pointcut("bean(shop)") twice() {}
}

await createContext();
