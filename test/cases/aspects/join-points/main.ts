import { Component, annotation, createContext } from "hairspring";
import { AfterReturning, AfterThrowing, Around, Aspect, Before } from "hairspring/aop";
import type { JoinPoint, ProceedingJoinPoint } from "hairspring/aop";
import { Base } from "./shop/base.js";

class Refused extends Error {}
interface Limits {
  name: string;
  on?: (typeof Refused)[];
  pattern?: RegExp;
}
const Limited = annotation<Limits>();
const Cached = annotation();

@Component
@Limited({ name: "class" })
class Till extends Base {
  add(a: number, b?: number) {
    return a + (b ?? 0);
  }
  @Limited({ name: '</script>"${x}`', on: [Refused], pattern: /a+/i }) open() {}
  @Cached price(item: string) {
    console.log("pricing", item);
    return item.length;
  }
  twice(...words: string[]) {
    return words.join("+");
  }
  fail(what: unknown): never {
    throw what;
  }
}

@Aspect
class Watch {
  #known = new Map<unknown, number>();
  @Before("execution(* add(..)) || execution(* inherited())") #show({ target, args, signature }: JoinPoint) {
    console.log(signature.declaringType, signature.name, args, target === till);
  }
  @Before("(@within(Limited) || @annotation(Limited)) && (execution(* open()) || execution(* add(..)))")
  limit({ annotation: { name, on, pattern } }: JoinPoint<Limits>) {
    console.log(name, on?.[0] === Refused, pattern);
  }
  @Around("@annotation(Cached)") cache(point: ProceedingJoinPoint) {
    if (!this.#known.has(point.args[0])) this.#known.set(point.args[0], point.proceed());
    return this.#known.get(point.args[0]);
  }
  @Around("execution(* twice(string...))") twice(point: ProceedingJoinPoint) {
    return [point.proceed(["x"]), point.proceed([]), point.proceed(), point.args.length].join(" ");
  }
  @Before("execution(* twice(..))") within(point: JoinPoint) {
    console.log("within", point.args);
  }
  @AfterReturning("execution(number add(..))") first(result: number) {
    console.log("first", result);
  }
  @AfterReturning("execution(number add(..))") second() {
    console.log("second");
  }
  @AfterThrowing("within(Till)") either(error: Refused | RangeError) {
    console.log("either", error.message);
  }
  @AfterThrowing("within(Till)") anything(_: JoinPoint, error: unknown) {
    console.log("anything", String(error));
  }
}

const till = (await createContext()).get(Till);
till.add(1);
till.inherited();
till.open();
console.log(till.price("tea"), till.price("tea"));
console.log(till.twice("a", "b"));
for (const thrown of [new Refused("no"), new TypeError("type"), "text"]) {
  try {
    till.fail(thrown);
  } catch (error) {
    console.log(error === thrown);
  }
}
