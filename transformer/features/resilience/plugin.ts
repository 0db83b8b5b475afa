import type { Report } from "../../diagnostics/diagnostic.js";
import type { Project } from "../../model/project.js";
import { hiddenWrappers, wrapperPlacement } from "../../resolve/weave/annotated.js";
import { checkProducts } from "../../resolve/weave/products.js";
import type { Plugin } from "../plugin.js";
import { addResilienceLayers } from "./resolve/layers.js";

const ANNOTATIONS = ["Retryable", "ConcurrencyLimit"];

export function resilience(project: Project, report: Report): Plugin {
  return {
    placement: wrapperPlacement(ANNOTATIONS, true).map((rule) => ({ ...rule, once: true })),
    join: (draft) => ({ weave: () => addResilienceLayers(draft) }),
    check(contexts) {
      const beans = contexts.flatMap(({ variants }) => variants.flatMap((plan) => plan.beans));
      checkProducts(project, beans, hiddenWrappers(ANNOTATIONS), report);
    },
  };
}
