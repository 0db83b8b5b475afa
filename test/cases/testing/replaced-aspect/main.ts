import { Service } from "hairspring";
import { Aspect, Before, type JoinPoint } from "hairspring/aop";
import { withContext } from "hairspring/test";

@Service
class Shop {
  buy() {
    console.log("bought");
  }
}
@Aspect
class Audit {
  constructor() {
    console.log("real audit");
  }
  @Before("execution(* Shop.*(..))") record(call: JoinPoint) {
    console.log("recorded", call.args);
  }
}

await withContext([Shop, Audit], { beans: { audit: { record: () => console.log("faked") } } }, (shop: Shop) =>
  shop.buy(),
);
await withContext([Shop, Audit], (shop: Shop) => shop.buy());
