import { createContext } from "hairspring";
import { AfterThrowing, Around, Aspect, type ProceedingJoinPoint } from "hairspring/aop";
import { Stock } from "./stock.js";

@Aspect
class Meter {
  @Around("execution(* Stock.lowerStock(..))") time(point: ProceedingJoinPoint) {
    console.log(point.args);
    return point.proceed();
  }
  @AfterThrowing("execution(* Stock.read(..))") failed(error: RangeError) {}
}

const stock = (await createContext()).get(Stock);
console.log(stock.lowerStock("0-201", 2), stock.read("gas", "low"));
