import { checkProducts } from "../../resolve/weave/products.js";
import type { PluginFactory } from "../plugin.js";
import { addAsyncLayers } from "./resolve/async.js";
import { BACKGROUND_PLACEMENT } from "./resolve/placement.js";
import { HIDDEN_WORK } from "./resolve/products.js";
import { addSchedules } from "./resolve/schedules.js";

export const background: PluginFactory = (project, report) => ({
  placement: BACKGROUND_PLACEMENT,
  join: (draft) => ({
    weave() {
      addAsyncLayers(draft);
      addSchedules(draft);
    },
  }),
  check(contexts) {
    const beans = contexts.flatMap(({ variants }) => variants.flatMap((plan) => plan.beans));
    checkProducts(project, beans, HIDDEN_WORK, report);
  },
});
