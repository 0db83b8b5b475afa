import type { Report } from "../../diagnostics/diagnostic.js";
import type { Project } from "../../model/project.js";
import { has, type PlacementRule } from "../../resolve/places.js";
import { hiddenWrappers, wrapperPlacement } from "../../resolve/weave/annotated.js";
import { checkProducts } from "../../resolve/weave/products.js";
import type { Plugin } from "../plugin.js";
import { ANNOTATIONS } from "./model.js";
import { checkNames } from "./resolve/agreement.js";
import { addCacheLayers, memoryCaches } from "./resolve/layers.js";

const PLACEMENT: readonly PlacementRule[] = [
  ...wrapperPlacement(ANNOTATIONS, false).map((rule) => ({ ...rule, takesFunctions: true })),
  {
    annotations: ["Cacheable"],
    allows: (place) => !has(place, "CachePut") && !has(place, "CacheEvict"),
    otherwise: () => ({
      name: "invalid-annotation",
      message: "A hit of @Cacheable skips its method, and would skip the put or eviction beside it too.",
      remedy: "Move those to a method of their own.",
    }),
    once: true,
  },
];

export function cache(project: Project, report: Report): Plugin {
  return {
    placement: PLACEMENT,
    join: (draft) => ({ weave: () => addCacheLayers(draft) }),
    check(contexts) {
      const plans = contexts.flatMap(({ variants }) => variants);
      const beans = plans.flatMap((plan) => plan.beans);
      checkProducts(project, beans, hiddenWrappers(ANNOTATIONS), report);
      checkNames(
        project,
        plans.flatMap((plan) => memoryCaches.ofPlan(plan) ?? []),
        report,
      );
    },
  };
}
