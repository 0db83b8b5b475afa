import { checkProducts } from "../../resolve/weave/products.js";
import type { PluginFactory } from "../plugin.js";
import { addAsyncLayers } from "./resolve/async.js";
import { addDurableListeners, provideDeadLetters } from "./resolve/durable.js";
import { checkPackages } from "./resolve/packages.js";
import { BACKGROUND_PLACEMENT } from "./resolve/placement.js";
import { HIDDEN_WORK } from "./resolve/products.js";
import { addSchedules } from "./resolve/schedules.js";

export const background: PluginFactory = (project, report) => ({
  placement: BACKGROUND_PLACEMENT,
  join: (draft) => ({
    provide: (type, point) => provideDeadLetters(draft, type, point.location),
    weave() {
      addAsyncLayers(draft);
      addSchedules(draft);
      addDurableListeners(draft);
    },
  }),
  check(contexts) {
    const plans = contexts.flatMap(({ variants }) => variants);
    const beans = plans.flatMap((plan) => plan.beans);
    checkPackages(project, plans, report);
    checkProducts(project, beans, HIDDEN_WORK, report);
  },
});
