import { createContext } from "hairspring";
import { Aspect, Before } from "hairspring/aop";
@Aspect
class Log {
  @Before("execution(* shop.OrderServce.*(..))") log() {}
}
await createContext();
