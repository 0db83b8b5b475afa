// Two nameless mixins in one file each keep their interfaces.
import { Component, createContext } from "hairspring";
type Ctor = new (...args: any[]) => {};
interface Healthy {
  ok(): boolean;
}
interface Named {
  label(): string;
}
const WithHealth = <T extends Ctor>(Base: T) =>
  class extends Base implements Healthy {
    ok() {
      return true;
    }
  };
const WithName = <T extends Ctor>(Base: T) =>
  class extends Base implements Named {
    label() {
      return "n";
    }
  };
class Root {}
@Component
class Db extends WithHealth(WithName(Root)) {}
@Component
class Board {
  constructor(
    readonly h: Healthy[],
    readonly n: Named[],
  ) {}
}
const b = (await createContext()).get(Board);
console.log(b.h.length, b.n.length);
