import type { ContextPlan } from "../model/plan.js";
import type { Draft } from "./draft.js";

export interface PerContext<State> {
  of(draft: Draft): State;
  /** `undefined` where nothing asked for it while the context was a draft. */
  ofPlan(plan: ContextPlan): State | undefined;
}

/** State that several features share for one context, made on first use, and found again from its plan. */
export function perContext<State>(create: (draft: Draft) => State): PerContext<State> {
  // A plan keeps its draft's list of beans.
  const states = new WeakMap<Draft["beans"], State>();
  return {
    of(draft) {
      if (!states.has(draft.beans)) states.set(draft.beans, create(draft));
      return states.get(draft.beans)!;
    },
    ofPlan: (plan) => states.get(plan.beans),
  };
}
