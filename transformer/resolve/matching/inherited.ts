// What a child context takes from its parent.
import { defineBean, type BeanDefinition } from "../../model/beans.js";
import { supertypesOf } from "../../model/classes.js";
import type { Type } from "../../model/declarations.js";
import type { ContextPlan } from "../../model/plan.js";
import { exactKey, format1Key } from "../../model/type-text.js";
import { UNDEFINED, unionOf, withoutNullish } from "../../model/types.js";
import type { Draft } from "../draft.js";
import { BeanIndex } from "./bean-index.js";

/** One context that the parent may be, followed by its own ancestors. */
export type Ancestry = readonly { readonly plan: ContextPlan; readonly index: BeanIndex }[];

export function lookupKey(type: Type): string {
  return `<${exactKey(type)}>`;
}

/** What code that was compiled with manifest format 1 asks for, and what its contexts offer. */
export function format1LookupKey(type: Type): string {
  return `<${format1Key(type)}>`;
}

export function ancestriesOf(parents: readonly ContextPlan[]): Ancestry[] {
  return parents.flatMap((plan) => {
    const own = { plan, index: new BeanIndex(plan.beans) };
    return plan.parents.length > 0 ? ancestriesOf(plan.parents).map((rest) => [own, ...rest]) : [[own]];
  });
}

/** Whether the context, or one that it may descend from, has a bean of a type. */
export function isAvailable(draft: Draft, type: Type): boolean {
  const ancestors = ancestriesOf(draft.parents).flat();
  return draft.candidates(type).length > 0 || ancestors.some(({ index }) => index.ofType(type).length > 0);
}

/** The keys that find this very bean. */
export function keysOf(bean: BeanDefinition): string[] {
  const [own] = supertypesOf(withoutNullish(bean.type));
  return own ? [format1LookupKey(own), bean.name] : [bean.name];
}

/** Gives the child's stand-in for what the parent finds by `keys`. `beans` are those that it may turn out to be. */
export function standInFactory(
  draft: Draft,
): (keys: readonly string[], beans: readonly BeanDefinition[]) => BeanDefinition {
  const known = new Map<string, BeanDefinition>();
  const isPending = (plan: ContextPlan, bean: BeanDefinition): boolean => {
    const unit = plan.live.get(bean)?.unit;
    return unit ? unit.async && !unit.eager : plan.parents.some((parent) => isPending(parent, bean));
  };
  return (keys, beans) => {
    const id = JSON.stringify(keys);
    if (!known.has(id)) {
      const { name, scope, order, location } = beans[0]!;
      const conditions = beans.find((bean) => bean.conditions)?.conditions;
      // The parent decides its conditions by properties of its own.
      const type = conditions ? unionOf([beans[0]!.type, UNDEFINED]) : beans[0]!.type;
      const async = beans.some((bean) => draft.parents.some((plan) => isPending(plan, bean)));
      const creation = { kind: "inherited", keys, async } as const;
      const origin = { reason: "inherited from the parent context", location };
      const traits = { name, type, scope, order, location, creation, origin, conditions };
      known.set(id, draft.add(defineBean({ ...traits, role: "infrastructure", hidden: true, lazy: true })));
    }
    return known.get(id)!;
  };
}
