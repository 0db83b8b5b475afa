import { annotation } from "hairspring";
import { Around, Aspect, type ProceedingJoinPoint } from "hairspring/aop";
import { increase } from "../shared/store.js";

export const Metered = annotation();

@Aspect
export class Metrics {
  readonly calls = new Map<string, number>();

  @Around("@annotation(Metered)")
  count(point: ProceedingJoinPoint) {
    increase(this.calls, point.signature.name, 1);
    return point.proceed();
  }
}
