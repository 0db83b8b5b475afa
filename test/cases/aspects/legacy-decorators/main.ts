import { Component, createContext } from "hairspring";
import { Around, Aspect, type ProceedingJoinPoint } from "hairspring/aop";

function Shout(prototype: object, name: string, descriptor: PropertyDescriptor) {
  const method = descriptor.value;
  descriptor.value = function (...given: unknown[]) {
    return method.apply(this, given).toUpperCase();
  };
  descriptor.value.loud = true;
}
function Autobind(prototype: object, name: string, { value }: PropertyDescriptor): PropertyDescriptor {
  return {
    configurable: true,
    get() {
      if (this === prototype) return value;
      const bound = value.bind(this);
      Object.defineProperty(this, name, { configurable: true, writable: true, value: bound });
      return bound;
    },
  };
}

@Component
class Greeter {
  word = "hi";
  @Shout greet(name: string) {
    return `${this.word} ${name}`;
  }
  @Autobind wave() {
    return this.word;
  }
  nod = () => this.word;
}

@Aspect
class Watch {
  @Around("within(Greeter)") wrap(point: ProceedingJoinPoint) {
    return `a ${point.proceed()}`;
  }
}

const greeter = (await createContext()).get(Greeter);
const { wave } = greeter;
console.log(greeter.greet("you"), Reflect.get(greeter.greet, "loud"), greeter.nod(), greeter.wave(), wave());
