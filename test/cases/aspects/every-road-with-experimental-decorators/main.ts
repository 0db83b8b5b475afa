import { Bean, Component, Configuration, annotation, createContext } from "hairspring";
import { Around, Aspect, type ProceedingJoinPoint } from "hairspring/aop";

const Guarded = annotation();
const routes = new Map<string, () => string>();

const Route = (_prototype: object, name: string, { value }: PropertyDescriptor) => void routes.set(name, value);
const RouteByName = (prototype: any, name: string) => void routes.set(name, prototype[name]);
const Controller = (type: { prototype: any }) => void routes.set("list", type.prototype.list);
function Exclaim(_prototype: object, _name: string, descriptor: PropertyDescriptor) {
  const method = descriptor.value;
  descriptor.value = function () {
    return `${method.call(this)}!`;
  };
}

@Controller
@Component
class Shop {
  @Route @Guarded buy() {
    return "buy";
  }
  @Guarded @RouteByName sell() {
    return "sell";
  }
  @Route @Exclaim @Guarded shout() {
    return "shout";
  }
  @Guarded list() {
    return "list";
  }
}

class Till {
  ringing = this.ring.bind(this);
  @Guarded ring() {
    return "ring";
  }
  @Route @Exclaim @Guarded open() {
    return "open";
  }
}

@Configuration
class Config {
  @Bean till() {
    return new Till();
  }
}

@Aspect
class Guard {
  @Around("@annotation(Guarded)") mark(point: ProceedingJoinPoint) {
    return `(${point.proceed()})`;
  }
}

const context = await createContext();
const [shop, till] = [context.get(Shop), context.get(Till)];
const route = (bean: object) => ["buy", "sell", "shout", "list"].map((name) => routes.get(name)!.call(bean));
console.log(...route(shop));
console.log(shop.buy(), shop.sell(), shop.shout(), shop.list());
console.log(till.ringing(), till.ring(), routes.get("open")!.call(till), till.open());
console.log(...route(new Shop()));
