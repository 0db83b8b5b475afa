import { Bean, Configuration, Service, annotation, createContext } from "hairspring";
import { Around, Aspect, Before, type ProceedingJoinPoint } from "hairspring/aop";

const Secret = annotation();
class Paper {}
@Secret
class Card extends Paper {}

@Service
class Till {
  any(_value: unknown) {}
  either(_id: string | number) {}
  maybe(_note?: string) {}
  take(_paper: Paper) {}
  total() {
    return 1;
  }
}

interface Store {
  save(): void;
}
class Disk implements Store {
  save() {}
}
declare function openStore(): Store;

@Configuration
class Stores {
  @Bean store(): Store {
    return openStore();
  }
}

@Aspect
class Log {
  @Before("execution(* any(..)) && args(string)") untyped() {}
  @Before("execution(* either(..)) && !args(string)") union() {}
  @Before("execution(* maybe(..)) && args(string)") optional() {}
  @Before("execution(* take(..)) && args(Card)") subclass() {}
  @Before("execution(* take(..)) && @args(Secret)") annotated() {}
  @Before("target(Disk)") product() {}
  @Before("args(amount)") bound() {}
  @Before("execution(* either(..)) && args(string || number)") settled() {}
  @Before("within(Till) && (args(Card) || within(Till))") settledByAnother() {}
  @Around("execution(* total())") text(point: ProceedingJoinPoint) {
    return `${point.proceed()}`;
  }
  @Around("execution(* total())") number(point: ProceedingJoinPoint) {
    return Number(point.proceed());
  }
}

await createContext();
