import { Component, createContext } from "hairspring";
import { Aspect, Before } from "hairspring/aop";

@Component
class Shop {
  buy(item: string) {}
  browse() {}
}
@Component
class Stock {
  count() {}
}
@Aspect
class Log {
  @Before("execution(* buy(..))") log() {
    console.log("log");
  }
}

const context = await createContext();
const shop = context.get(Shop);
shop.buy("tea");
console.log(shop.browse === Shop.prototype.browse, Object.getPrototypeOf(context.get(Stock)) === Stock.prototype);
