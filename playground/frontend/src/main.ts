import { createContextSync } from "hairspring";
import { AppConfig } from "./app/app-config.js";
import { CataloguePage } from "./app/catalogue-page.js";
import { Shell } from "./app/shell.js";

const context = createContextSync(AppConfig);

context.get(Shell).start({
  "#/": async () => ({ page: context.get(CataloguePage) }),
  "#/basket": async () => (await import("./basket/route.js")).openBasket(context),
});
