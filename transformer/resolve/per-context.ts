import type { ContextPlan } from "../model/plan.js";
import type { Draft } from "./draft.js";

export interface PerContext<State> {
  of(draft: Draft): State;
  /** `undefined` where nothing asked for it while the context was a draft. */
  ofPlan(plan: ContextPlan): State | undefined;
}

/** State that several features share for one context, made on first use, and found again from its plan. */
export function perContext<State>(create: (draft: Draft) => State): PerContext<State> {
  const key = Symbol();
  return {
    of(draft) {
      if (!draft.featureState.has(key)) draft.featureState.set(key, create(draft));
      return draft.featureState.get(key) as State;
    },
    ofPlan: (plan) => plan.featureState.get(key) as State | undefined,
  };
}
