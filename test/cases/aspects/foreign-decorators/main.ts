import { Component, createContext } from "hairspring";
import { Around, Aspect, type ProceedingJoinPoint } from "hairspring/aop";

const routes = new WeakMap<object, string>();

function Controller(type: object) {
  routes.set(type, "/shop");
}
function Route(path: string) {
  return (method: object, context: ClassMethodDecoratorContext) => void Object.assign(method, { path });
}
function Counting<This>(method: (this: This) => string, context: ClassMethodDecoratorContext) {
  return function (this: This, ...given: unknown[]) {
    return `${method.call(this)} ${given.length}`;
  };
}
function Bound(method: unknown, context: ClassMethodDecoratorContext<any>) {
  context.addInitializer(function () {
    this[context.name] = this[context.name].bind(this);
  });
}

@Controller
@Component
class Shop {
  #name = "shop";
  @Route("/list") list() {
    return "list";
  }
  @Route(String(Date.now())) dated() {
    return "dated";
  }
  @Counting count() {
    return "count";
  }
  @Bound name() {
    return this.#name;
  }
}

@Aspect
class Watch {
  @Around("@annotation(Route)") route(point: ProceedingJoinPoint<string>) {
    return `${point.annotation} ${point.proceed()}`;
  }
  @Around("@within(Controller) && !@annotation(Route)") wrap(point: ProceedingJoinPoint) {
    return `[${point.proceed()}]`;
  }
}

const shop = (await createContext()).get(Shop);
const { name } = shop;
console.log(shop.list(), Reflect.get(shop.list, "path"), routes.get(shop.constructor));
console.log(Reflect.apply(shop.count, shop, [1, 2]), name());
try {
  shop.dated();
} catch (error) {
  console.log((error as Error).message);
}
