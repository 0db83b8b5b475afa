// Which store a cache is in: a Keyv, where the context or an ancestor has such a bean, and otherwise memory.
import type { BeanDefinition, InjectionPoint } from "../../../model/beans.js";
import { supertypesOf } from "../../../model/classes.js";
import type { TypeDeclaration } from "../../../model/declarations.js";
import type { ContextPlan } from "../../../model/plan.js";
import { rawType, withoutNullish } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import type { CacheUse } from "../model.js";

function keyvClassOf({ type }: BeanDefinition): TypeDeclaration | undefined {
  return supertypesOf(withoutNullish(type))
    .map(({ declaration }) => declaration)
    .find(({ name, key }) => name === "Keyv" && key.startsWith("keyv/"));
}

function visibleBeans({ beans, parents }: Pick<ContextPlan, "beans" | "parents">): BeanDefinition[] {
  return [...beans, ...parents.flatMap(visibleBeans)];
}

/** Asks for the Keyv that has the cache's name, or else for the one that the usual rules pick. */
export function keyvPointOf(draft: Draft, { cache, location }: CacheUse): InjectionPoint | undefined {
  const stores = visibleBeans(draft).filter((bean) => !bean.hidden && keyvClassOf(bean));
  const named = stores.find(({ name, aliases, qualifiers }) => [name, ...aliases, ...qualifiers].includes(cache));
  const chosen = named ?? stores.find(({ candidate }) => candidate);
  if (!chosen) return undefined;
  return {
    name: "cacheStore",
    label: `The cache "${cache}"`,
    type: rawType(keyvClassOf(chosen)!),
    optional: true,
    qualifier: named && cache,
    byDeclaration: true,
    annotations: [],
    remedies: {
      missing: "Add a `@Bean` method that returns a Keyv.",
      ambiguous: 'Name one of them "cacheStore", or after the cache, or mark it `@Primary`.',
    },
    location,
  };
}
