import { Bean, Configuration, Service, annotation, createContext } from "hairspring";
import { Aspect, Before, type JoinPoint } from "hairspring/aop";

const Audited = annotation();
const Secret = annotation();
interface Named {
  name: string;
}
class Person implements Named {
  name = "ann";
}
@Secret
class Card {}
enum Size {
  Small = "s",
}

class Counter {
  open() {}
}

@Service
@Audited
class Till extends Counter {
  ring(_amount: number) {}
  greet(_name: "ann" | "bob", _times: number) {}
  serve(_person: Person) {}
  pay(_card: Card, _amounts: number[]) {}
  wrap(_size: Size) {}
}

interface Store {
  save(count: number): void;
}
class Disk implements Store {
  save(_count: number) {}
}

@Configuration
class Stores {
  @Bean store(): Store {
    return new Disk();
  }
}

const seen: Record<string, string[]> = {};
const note = (pointcut: string, { signature }: JoinPoint) => (seen[pointcut] ??= []).push(signature.name);

@Aspect
class Log {
  @Before("args(int)") int(point: JoinPoint) {
    note("args(int)", point);
  }
  @Before("args(String, ..)") text(point: JoinPoint) {
    note("args(String, ..)", point);
  }
  @Before("args(Named)") named(point: JoinPoint) {
    note("args(Named)", point);
  }
  @Before("args(*, double[])") list(point: JoinPoint) {
    note("args(*, double[])", point);
  }
  @Before("args() && !bean(stores)") none(point: JoinPoint) {
    note("args()", point);
  }
  @Before("@args(Secret, ..)") secret(point: JoinPoint) {
    note("@args(Secret, ..)", point);
  }
  @Before("this(Counter) && !args(*, ..)") counter(point: JoinPoint) {
    note("this(Counter)", point);
  }
  @Before("target(Disk)") disk(point: JoinPoint) {
    note("target(Disk)", point);
  }
  @Before("@target(Audited) && execution(* open())") audited(point: JoinPoint) {
    note("@target(Audited)", point);
  }
  @Before("execution(* *(java.lang.String, long))") java(point: JoinPoint) {
    note("(String, long)", point);
  }
}

const context = await createContext();
const till = context.get(Till);
till.open();
till.ring(3);
till.greet("ann", 2);
till.serve(new Person());
till.pay(new Card(), [1]);
till.wrap(Size.Small);
context.get<Store>().save(1);
for (const pointcut of Object.keys(seen).sort()) console.log(pointcut, seen[pointcut]!.join(" "));
