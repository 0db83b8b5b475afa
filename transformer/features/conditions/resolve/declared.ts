// The conditions of each bean: its own, and those of whatever brings it into the context.
import type { BeanDefinition } from "../../../model/beans.js";
import { ALWAYS, describeCondition, type Condition, type Conditions } from "../../../model/conditions.js";
import { annotationsNamed, booleanOf, propertyOf, textOf } from "../../../model/constants.js";
import { addTo } from "../../../model/groups.js";
import type { Location } from "../../../model/location.js";
import type { Draft } from "../../../resolve/draft.js";

export const ANNOTATION = "ConditionalOnProperty";

export type WrittenCondition = Condition & { readonly location: Location };

export function ownConditions({ report }: Draft, bean: BeanDefinition): WrittenCondition[] {
  return annotationsNamed(bean, ANNOTATION).flatMap(({ arguments: [first, options], location }) => {
    const key = textOf(first);
    if (key === undefined) return [];
    if (!/^[^\s${}:\\]+$/.test(key)) {
      report("invalid-condition", location, `${JSON.stringify(key)} is not the key of a property.`);
      return [];
    }
    // As in Spring, an empty value is the same as none.
    const havingValue = textOf(propertyOf(options, "havingValue")) || undefined;
    return { key, havingValue, matchIfMissing: booleanOf(propertyOf(options, "matchIfMissing")) ?? false, location };
  });
}

function distinct(list: readonly Condition[]): Condition[] {
  return [...new Map(list.map((each) => [describeCondition(each), each])).values()];
}

function implies(list: readonly Condition[], other: readonly Condition[]): boolean {
  const known = new Set(list.map(describeCondition));
  return other.every((each) => known.has(describeCondition(each)));
}

/**
 * Each way from a root to a bean gives one list. Imports may form cycles, so lists are passed on until none is new.
 * A bean that exists always is not in the result.
 */
export function conditionsByBean(
  own: ReadonlyMap<BeanDefinition, readonly Condition[]>,
): Map<BeanDefinition, Conditions> {
  const brought = new Map<BeanDefinition | undefined, BeanDefinition[]>();
  for (const bean of own.keys()) for (const by of new Set(bean.broughtBy ?? [undefined])) addTo(brought, by, bean);
  const found = new Map<BeanDefinition, Conditions>();
  const ways: [BeanDefinition | undefined, readonly Condition[]][] = [[undefined, ALWAYS[0]!]];
  for (const [by, inherited] of ways) {
    for (const bean of brought.get(by) ?? []) {
      const [list, known = []] = [distinct([...inherited, ...own.get(bean)!]), found.get(bean)];
      if (known.some((other) => implies(list, other))) continue;
      found.set(bean, [...known.filter((other) => !implies(other, list)), list]);
      ways.push([bean, list]);
    }
  }
  return new Map([...found].filter(([, lists]) => lists.every((list) => list.length > 0)));
}
