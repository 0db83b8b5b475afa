import { ImportResource, createContext } from "hairspring";
import { Aspect, Before } from "hairspring/aop";

export class Store {
  save() {}
}
export class Shop {
  constructor(readonly store: Store) {}
}
@Aspect
class Log {
  @Before("within(Store)") note() {}
}
@ImportResource("./beans.xml")
class Config {}

(await createContext([Config, Shop, Log])).get("store");
