import { Component, annotation, createContext } from "hairspring";
import { After, AfterReturning, AfterThrowing, Around, Aspect, Before } from "hairspring/aop";
import type { JoinPoint, ProceedingJoinPoint } from "hairspring/aop";

const Retry = annotation<{ times: number }>();
class Order {
  id = 1;
}
class Invoice {
  total = 1;
}
class Repository<T> {
  find(): T | undefined {
    return undefined;
  }
}

@Component
class Shop extends Repository<Order> {
  @Retry({ times: 3 }) name() {
    return "shop";
  }
  async order() {
    return new Order();
  }
  clear() {}
  untyped(): any {}
  list(): Order[] {
    return [];
  }
}

@Aspect
class Wrong {
  @Before("within(Shop)") argument(name: string) {}
  @After("within(Shop)") result(point: JoinPoint, result: unknown) {}
  @Before("within(Shop)") rest(...given: unknown[]) {}
  @Before("within(Shop)") proceeding(point: ProceedingJoinPoint) {}
  @AfterReturning("within(Shop)") swapped(result: string, point: JoinPoint) {}
  @AfterThrowing("within(Shop)") text(point: JoinPoint, error: string) {}
  @AfterThrowing("within(Shop)") classless(error: NodeJS.ErrnoException) {}
  @AfterReturning("execution(* name())") primitive(result: number) {}
  @AfterReturning("execution(* order())") settled(result: Invoice) {}
  @AfterReturning("execution(* order())") unsettled(result: Promise<Order>) {}
  @AfterReturning("execution(* find())") nullable(result: Order) {}
  @AfterReturning("execution(* find())") generic(result?: Invoice) {}
  @AfterReturning("execution(* clear())") nothing(result: string) {}
  @Before("@annotation(Retry)") options(point: JoinPoint<{ times: string }>) {}
  @Before("execution(* name())") noOptions(point: JoinPoint<{ times: number }>) {}
  @Before("bean(shop)") async waits() {}
  @Around("execution(* name())") forgets(point: ProceedingJoinPoint) {
    point.proceed();
  }
}

@Aspect
class Right {
  @AfterReturning("execution(* find())") generic(result?: Order) {}
  @AfterReturning("execution(* order()) || execution(* untyped())") shape(result: { id: number }) {}
  @AfterReturning("execution(* list())") list(result: readonly Order[]) {}
  @AfterReturning("execution(* clear())") nothing(result: undefined) {}
  @AfterReturning("bean(shop)") generically<T>(point: JoinPoint, result: T, extra = 1) {}
  @Before("bean(shop)") part(point: Pick<JoinPoint, "args">) {}
  @Before("bean(shop)") maybe(point: JoinPoint<{ times: number } | undefined>) {}
  @Around("execution(* clear())") skips() {}
}

await createContext();
