import { PreDestroy, Service, createContext } from "hairspring";
import { Transactional } from "hairspring/tx";

@Service
class Shop {
  @Transactional async buy(work: Promise<unknown>) {
    await work;
  }
  @PreDestroy @Transactional async flush() {
    console.log("destroying");
  }
}
const outcomeOf = (call: Promise<void>) =>
  call.then(
    () => "resolved",
    (error) => error.code,
  );

const app = await createContext();
const shop = app.get(Shop);
let resume!: (value?: unknown) => void;
const calls = [
  shop.buy(new Promise((resolve) => setTimeout(resolve, 20))),
  shop.buy(new Promise((resolve) => (resume = resolve))),
].map(outcomeOf);
await app.close();
resume();
console.log(...(await Promise.all([...calls, outcomeOf(shop.buy(Promise.resolve()))])));
