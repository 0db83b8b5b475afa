import { createContext } from "hairspring";
import { loadOn } from "../shared/load.js";
import { MemoryStore } from "../shared/store.js";
import { ShopConfig } from "./config.js";
import { Metrics } from "./metrics.js";
import { OrderController } from "./web.js";

const context = await createContext(ShopConfig);

export const loop = loadOn({
  store: context.get(MemoryStore),
  calls: context.get(Metrics).calls,
  async serve(customer, items) {
    const request = context.openScope("request", { customer });
    try {
      return await request.get(OrderController).order(items);
    } finally {
      await request.close();
    }
  },
});
