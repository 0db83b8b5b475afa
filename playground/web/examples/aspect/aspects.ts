import { annotation } from "hairspring";
import {
  AfterThrowing,
  Around,
  Aspect,
  Before,
  type JoinPoint,
  type ProceedingJoinPoint,
} from "hairspring/aop";

export const Cached = annotation();

@Aspect
export class Tracing {
  @Before("execution(* Shop.*(..))")
  enter({ signature, args }: JoinPoint) {
    console.log(`-> ${signature.name}(${args.join(", ")})`);
  }

  @AfterThrowing("execution(* Shop.total(..))")
  fail({ signature }: JoinPoint, error: RangeError) {
    console.log(`<- ${signature.name} threw: ${error.message}`);
  }
}

@Aspect
export class Caching {
  private known = new Map<string, unknown>();

  @Around("@annotation(Cached)")
  remember(call: ProceedingJoinPoint) {
    const key = JSON.stringify(call.args);
    if (!this.known.has(key)) this.known.set(key, call.proceed());
    return this.known.get(key);
  }
}
