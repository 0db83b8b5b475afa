import { Component, annotation, createContext } from "hairspring";
import { Aspect, Before, Pointcut } from "hairspring/aop";
import "./shop/orders.js";

const Timed = annotation();
const SERVICES = "within(shop..*)";

@Aspect
class Log {
  @Pointcut(SERVICES) services() {}
  @Pointcut("services() && second()") first() {}
  @Pointcut("!first()") second() {}
  @Pointcut("within(Nowhere)") neverUsed() {}
  @Before("first()") quietAboutTheLoop() {}
  @Before("execution(* shop.OrderServce.*(..))") nearType() {}
  @Before("within(OrderService)") notInScope() {}
  @Before("@annotation(Timd)") nearAnnotation() {}
  @Before("servces()") nearPointcut() {}
  @Before("executon(* *(..))") nearDesignator() {}
  @Before("call(* *(..))") unsupported() {}
  @Before("execution(numbr *(..))") misspelt() {}
  @Before("execution(place(..))") noReturnType() {}
  @Before("execution(* *(id: string))") parameterName() {}
  @Before("services() services()") trailing() {}
  @Before("services() & services()") ampersand() {}
  @Before("\twithin(\u0073hop..*) ||\n?") escapes() {}
  @Before(`services()
    && within(shop.)`)
  lines() {}
  @Before(`${SERVICES} &&`) inParts() {}
  @Before("") empty() {}
}

class InNoContext {
  @Pointcut("within(") open() {}
}

await createContext();
