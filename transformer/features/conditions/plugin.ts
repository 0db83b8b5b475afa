// `@ConditionalOnProperty`. Choosing among conditional beans is part of matching: see resolve/matching/choices.ts.
import { ON_BEAN } from "../../resolve/places.js";
import type { PluginFactory } from "../plugin.js";
import { checkCalls, checkConditional } from "./resolve/checks.js";
import { addConditions, settleConditions } from "./resolve/decisions.js";
import { ANNOTATION } from "./resolve/declared.js";

export const conditions: PluginFactory = (_project, report) => ({
  placement: [{ annotations: [ANNOTATION], ...ON_BEAN }],
  join: (draft) => ({
    prepare() {
      for (const bean of addConditions(draft)) checkConditional(draft, bean);
    },
  }),
  lateValues: settleConditions,
  check(contexts) {
    for (const plan of contexts.flatMap(({ variants }) => variants)) checkCalls(plan, report);
  },
});
