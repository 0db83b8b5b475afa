import { Configuration, ImportResource, createContext } from "hairspring";
import { Calculator, Orders, Stock } from "./shop/model.js";
@Configuration
@ImportResource("./beans.xml")
class Config {}
const context = await createContext(Config);
context.get(Calculator).divide(6, 3);
try {
  context.get(Calculator).divide(1, 0);
} catch {
  console.log("caught");
}
const orders = context.get(Orders);
await orders.findAll();
await orders.place();
await orders.other();
await context.get(Stock).take();
