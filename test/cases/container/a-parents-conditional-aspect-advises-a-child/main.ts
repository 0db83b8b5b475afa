import { Component, ConditionalOnProperty, createContext } from "hairspring";
import { Around, Aspect, Before, type ProceedingJoinPoint } from "hairspring/aop";

@Aspect
@ConditionalOnProperty("audit")
class Audit {
  @Before("within(Till) && args(amount)") note(amount: number) {
    console.log("selling for", amount);
  }
  @Around("within(Till)") double(point: ProceedingJoinPoint) {
    return 2 * (point.proceed() as number);
  }
}

@Component
class Till {
  sell(amount: number) {
    return amount;
  }
}

for (const audit of [false, true]) {
  const parent = await createContext([Audit], { properties: { audit } });
  const child = await createContext([Till], { parent });
  console.log(child.get(Till).sell(3));
}
