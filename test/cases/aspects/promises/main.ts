import { Component, createContext } from "hairspring";
import { After, AfterReturning, AfterThrowing, Around, Aspect, Before, type ProceedingJoinPoint } from "hairspring/aop";

const pause = () => new Promise<void>((resolve) => setTimeout(resolve, 1));

class Store<T> {
  constructor(private readonly value: T) {}
  read(): T {
    return this.value;
  }
}

@Component
class Remote extends Store<Promise<string>> {
  readonly pending = Promise.resolve(1);
  constructor() {
    super(pause().then(() => "stored"));
  }
  async load(fails: boolean) {
    await pause();
    console.log("load");
    if (fails) throw new RangeError("lost");
    return "loaded";
  }
  like(): PromiseLike<string> {
    return { then: (onValue, onError) => Promise.resolve("thenable").then(onValue, onError) };
  }
  same() {
    return this.pending;
  }
  async refused() {}
  async answered() {
    return "real";
  }
}

@Aspect
class Watch {
  @Before("execution(* load(..))") async before() {
    await pause();
    console.log("before");
  }
  @AfterReturning("execution(Promise<string> load(..)) || execution(* like()) || execution(async * read())")
  async returned(result: string) {
    await pause();
    console.log("returned", result);
  }
  @AfterThrowing("execution(* load(..))") threw(error: RangeError) {
    console.log("threw", error.message);
  }
  @After("execution(* load(..))") after() {
    return pause().then(() => console.log("after"));
  }
  @Before("execution(* same())") glance() {}
  @Before("execution(* refused())") refuse() {
    throw new Error("refused");
  }
  @Around("execution(* answered())") answer(point: ProceedingJoinPoint) {
    return "instead";
  }
}

const remote = (await createContext()).get(Remote);
console.log(await remote.load(false));
console.log(await remote.load(true).catch(String));
console.log(await remote.like(), await remote.read());
console.log(
  remote.same() === remote.pending,
  await remote.refused().catch(String),
  await remote.answered().then(String),
);
