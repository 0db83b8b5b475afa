import { Service, createContext } from "hairspring";
import type { Order, Repo, User } from "./ports.js";
@Service
class Shop {
  constructor(
    readonly a: Repo<Order>,
    readonly b: Repo<User>,
  ) {}
}
const app = await createContext();
console.log(app.get(Shop).a.describe(), app.get(Shop).b.describe(), app.get<Repo<User>>() === app.get(Shop).b);
