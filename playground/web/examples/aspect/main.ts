import { createContext } from "hairspring";
import { Shop } from "./shop.js";

const context = await createContext();
const shop = context.get(Shop);

console.log(shop.total("tea", 1));
console.log(shop.total("tea", 3));
try {
  shop.total("tea", 0);
} catch {
  console.log("The caller still gets the error.");
}
