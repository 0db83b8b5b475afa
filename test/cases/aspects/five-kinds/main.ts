import { createContext } from "hairspring";
import { After, AfterReturning, AfterThrowing, Around, Aspect, Before, Pointcut } from "hairspring/aop";
import type { JoinPoint, ProceedingJoinPoint } from "hairspring/aop";
import type { Calculator } from "./calc/calculator.js";
@Aspect
class Log {
  @Pointcut("execution(public number calc.Calculator.*(number, number))") maths() {}
  @After("maths()") after() {
    console.log("after");
  }
  @Before("maths()") before(jp: JoinPoint) {
    console.log("before", jp.signature.declaringType, jp.signature.name, jp.args.join());
  }
  @AfterReturning("maths()") returned(_jp: JoinPoint, result: number) {
    console.log("returned", result);
  }
  @AfterThrowing("maths()") range(_jp: JoinPoint, error: RangeError) {
    console.log("threw", error.message);
  }
  @AfterThrowing("maths()") type(_jp: JoinPoint, _error: TypeError) {
    console.log("wrong");
  }
  @Around("maths()") around(jp: ProceedingJoinPoint) {
    console.log("in");
    try {
      return jp.proceed();
    } finally {
      console.log("out");
    }
  }
}
const calc = (await createContext()).get<Calculator>();
console.log(calc.div(6, 3));
try {
  calc.div(1, 0);
} catch {
  console.log("caught");
}
