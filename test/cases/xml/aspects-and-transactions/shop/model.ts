import { Aspect, Before, type JoinPoint, type ProceedingJoinPoint } from "hairspring/aop";
import { Transactional, type TransactionDefinition, type TransactionManager } from "hairspring/tx";
export class Calculator {
  divide(a: number, b: number) {
    if (b === 0) throw new RangeError("zero");
    return a / b;
  }
}
export class Log {
  around(point: ProceedingJoinPoint) {
    console.log("around");
    return point.proceed();
  }
  before(point: JoinPoint) {
    console.log("before", point.signature.name, point.args);
  }
  returned(result: number) {
    console.log("returned", result);
  }
  threw(point: JoinPoint, error: RangeError) {
    console.log("threw", error.message);
  }
  after() {
    console.log("after");
  }
}
export class Timer {
  invoke(point: ProceedingJoinPoint) {
    console.log("timer");
    return point.proceed();
  }
}
@Aspect
export class Audit {
  @Before("execution(* shop.Orders.place(..))") audit() {
    console.log("audit");
  }
}
export class Soft extends Error {}
export class Manager implements TransactionManager {
  run<R>(definition: TransactionDefinition | (() => Promise<R>), work?: () => Promise<R>): Promise<R> {
    const {
      propagation = "REQUIRED",
      readOnly = false,
      timeoutSeconds,
      noRollbackFor,
    } = definition as TransactionDefinition;
    console.log(
      propagation,
      readOnly,
      timeoutSeconds,
      noRollbackFor?.map((type) => (type as typeof Error).name),
    );
    return work!();
  }
}
export class Orders {
  async findAll() {}
  async place() {}
  async other() {}
}
export class Stock {
  @Transactional({ propagation: "MANDATORY" }) async take() {}
}
