import { Order, createContext } from "hairspring";
import { After, Aspect } from "hairspring/aop";
import { EnableTransactionManagement, Transactional } from "hairspring/tx";
import { Store } from "./store.js";

class Shop {
  @Transactional async buy() {}
}
@Aspect
@Order(1)
class Outer {
  @After("within(Shop)") after() {
    console.log("outer");
  }
}
@Aspect
class Inner {
  @After("within(Shop)") after() {
    console.log("inner");
  }
}
@EnableTransactionManagement({ order: 2 })
class Between {}

await (await createContext([Store, Shop, Outer, Inner])).get(Shop).buy();
await (await createContext([Store, Shop, Outer, Inner, Between])).get(Shop).buy();
