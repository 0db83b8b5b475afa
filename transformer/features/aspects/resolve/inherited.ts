// As in Spring, the aspects of a parent context also advise its children's beans.
import type { BeanDefinition, Expression } from "../../../model/beans.js";
import { injectionOf } from "../../../model/expressions.js";
import { withoutNullish } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { ancestriesOf } from "../../../resolve/matching/inherited.js";

export interface InheritedAspect {
  readonly aspect: BeanDefinition;
  /** Matched only where its advice is woven, so a parent may lack an aspect that the child has no use for. */
  readonly value: Expression;
}

/** The nearest bean of a name hides the others, unless it only hands one on. */
export function inheritedAspects(draft: Draft): InheritedAspect[] {
  const found = new Map<string, BeanDefinition>();
  const ancestries = ancestriesOf(draft.parents);
  for (const ancestry of ancestries) {
    const seen = new Set<string>();
    for (const bean of ancestry.flatMap(({ plan }) => plan.beans.filter(({ hidden }) => !hidden))) {
      const isVisible = !seen.has(bean.name) && draft.named(bean.name).every(({ product }) => product?.handsOn.length);
      if (isVisible && bean.advice.length > 0) found.set(bean.name, bean);
      seen.add(bean.name);
    }
  }
  return [...found].map(([name, aspect]) => {
    const { location } = draft.request;
    // Its condition may leave it out. That only some of the possible parents declare it stays an error.
    const optional =
      aspect.conditions !== undefined &&
      ancestries.every((ancestry) => ancestry.some(({ index }) => index.named(name).length > 0));
    const point = { name, qualifier: name, type: withoutNullish(aspect.type), optional, annotations: [] };
    return { aspect, value: injectionOf({ ...point, label: `the advice of the parent's ${name}`, location }) };
  });
}
