// An alias that grows as it recurs does not crash the compiler.
import { Service, createContext } from "hairspring";
import { Aspect, Before } from "hairspring/aop";
type Nest<T> = T | Nest<T[]>[];
declare function nest(): Nest<number>;
@Service
class S {
  make() {
    return [] as Nest<number>;
  }
}
@Aspect
class Log {
  @Before("within(S)") go() {
    console.log("go");
  }
}
(await createContext()).get(S).make();
