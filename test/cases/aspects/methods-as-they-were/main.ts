import { Bean, Component, Configuration, createContext } from "hairspring";
import { After, Around, Aspect, Before, type JoinPoint, type ProceedingJoinPoint } from "hairspring/aop";

class Shapes {
  static #made = 0;
  static count() {
    return ++this.#made;
  }
  #secret = "kept";
  self() {
    return this;
  }
  secret() {
    return this.#secret;
  }
  counted(a?: number, b?: number) {
    return arguments.length;
  }
  defaults(a: number, b = a * 2, ...rest: number[]) {
    return [a, b, rest.length].join();
  }
  many(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6) {
    return [a, b, c, d, e, f].join("");
  }
  destructured({ x }: { x: number }, [y]: number[]) {
    return x + y;
  }
  withThis(this: Shapes, a: number) {
    return a;
  }
  pick(value: string): string;
  pick(value: number, by: number): number;
  pick(value: string | number, by = 1) {
    return typeof value === "string" ? value.toUpperCase() : value * by;
  }
  *steps(from: number): Generator<number, string, number> {
    const sent = yield from;
    yield sent;
    return "end";
  }
  async *pages() {
    yield "page";
  }
  async later() {
    return "later";
  }
  *[Symbol.iterator]() {
    yield "iterated";
  }
  "two words"() {
    return "quoted";
  }
  missing?(): void;
  arrow = (a: number, b = 2) => a + b + this.#secret;
  fail() {
    throw new Error("failed");
  }
}

@Component
class Observed extends Shapes {}
@Component
class Surrounded extends Shapes {}
@Component
class Bare extends Shapes {}
@Configuration
class Config {
  @Bean product(): Shapes {
    return new Shapes();
  }
}

let calls = 0;
@Aspect
class Watch {
  @Before("bean(observed) || bean(product)") before(point: JoinPoint) {
    calls++;
  }
  @Around("bean(surrounded) || bean(product)") around(point: ProceedingJoinPoint) {
    calls++;
    return point.proceed();
  }
  @After("bean(surrounded)") after(point: JoinPoint) {}
  @Before("bean(bare)") bare() {
    calls++;
  }
}

async function describe(bean: Shapes, type: typeof Shapes) {
  const steps = bean.steps(1);
  const { arrow } = bean;
  const methods = [bean.counted, bean.defaults, bean.withThis, bean.steps, bean.later, bean[Symbol.iterator], arrow];
  let frame = "";
  try {
    bean.fail();
  } catch (error) {
    frame = /\.fail .*main\.js:\d+:\d+/.exec((error as Error).stack!.split("\n")[1])![0];
  }
  return JSON.stringify([
    [bean.self() === bean, bean instanceof type, bean.constructor === type, Object.keys(bean), bean.secret()],
    [bean.counted(), bean.counted(undefined), bean.counted(1, 2), Reflect.apply(bean.counted, bean, [1, 2, 3])],
    [bean.defaults(1), bean.defaults(1, undefined), bean.defaults(1, 5, 6, 7), bean.many(1, 2, 3, 4, 5)],
    [bean.destructured({ x: 1 }, [2]), bean.withThis(3), bean.pick("a"), bean.pick(2, 3)],
    [steps.next(), steps.next(7), steps.next(), await bean.pages().next(), await bean.later(), [...bean]],
    [bean["two words"](), bean.missing === undefined, arrow(1), frame],
    methods.map((method) => [method.name, method.length, method.constructor.name]),
  ]);
}

const context = await createContext();
const types = { observed: Observed, surrounded: Surrounded, bare: Bare, product: Shapes };
for (const [name, type] of Object.entries(types)) {
  calls = 0;
  const [woven, plain] = [await describe(context.get<Shapes>(name), type), await describe(new type(), type)];
  console.log(name, calls, woven === plain ? "same" : `${woven}\n${plain}`);
}
