// A mixin with a written return type keeps its injected fields.
import { Autowired, Component, createContext } from "hairspring";
type Ctor<T = {}> = new (...args: any[]) => T;
@Component
class Clock {
  now = 5;
}
interface Stamps {
  stamp(): number | undefined;
}
function Stamped<T extends Ctor>(Base: T): T & Ctor<Stamps> {
  class Mixed extends Base {
    @Autowired clock!: Clock;
    stamp() {
      return this.clock?.now;
    }
  }
  return Mixed;
}
class Root {}
@Component
class Orders extends Stamped(Root) {}
console.log((await createContext()).get(Orders).stamp());
