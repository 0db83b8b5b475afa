import { createContext, type ApplicationContext } from "hairspring";
import type { AppConfig } from "../app/app-config.js";
import type { OpenRoute } from "../app/shell.js";
import { BasketPage } from "./basket-page.js";

/** The type of `parent` tells the build which beans the child may ask it for. */
export async function openBasket(parent: ApplicationContext<AppConfig>): Promise<OpenRoute> {
  const context = await createContext([BasketPage], { parent });
  return { page: context.get(BasketPage), close: () => context.close() };
}
