import { createContext } from "hairspring";
import { Shell, Slow } from "./shell.js";
const app = await createContext(Shell);
const { open, Page } = await import("./route.js");
const route = await open(app);
console.log(
  route
    .get(Page)
    .menus.map((menu) => menu.id)
    .join(),
  route.get(Slow) === route.get(Page).slow,
);
await app.close();
