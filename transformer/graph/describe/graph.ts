// From a compilation's plans to the plain data of the graph.
import type { Compilation } from "../../compilation.js";
import type { WithErrors } from "../../diagnostics/log.js";
import type { BeanDefinition } from "../../model/beans.js";
import type { Condition } from "../../model/conditions.js";
import { groupBy } from "../../model/groups.js";
import type { ContextPlan, PlannedContext } from "../../model/plan.js";
import { displayType } from "../../model/types.js";
import { GRAPH_VERSION, type Graph, type GraphBean, type GraphCondition, type GraphContext } from "../data.js";
import { methodsIn, stereotypeOf, typeOf, type Naming } from "./bean.js";
import { needOfMatch, needsOf } from "./needs.js";
import { Problems } from "./problems.js";

function idsOf(beans: readonly BeanDefinition[]): Map<BeanDefinition, string> {
  const names = new Set(beans.map(({ name }) => name));
  const ids = new Map<BeanDefinition, string>();
  for (const [name, [first, ...others]] of groupBy(beans, (bean) => bean.name)) {
    ids.set(first!, name);
    let number = 1;
    for (const other of others) {
      while (names.has(`${name}#${++number}`));
      ids.set(other, `${name}#${number}`);
    }
  }
  return ids;
}

function describeCondition({ key, havingValue, matchIfMissing = false }: Condition): GraphCondition {
  return { key, ...(havingValue !== undefined && { havingValue }), matchIfMissing };
}

/** The beans that the graph shows, and the user's beans that leave the output. */
export function sortedBeans(
  { errors }: WithErrors<PlannedContext>,
  plan: ContextPlan,
): Record<"shown" | "unused", BeanDefinition[]> {
  const injected = new Set(plan.matches.flatMap(({ winners }) => winners));
  const known = plan.beans.filter((bean) => bean.role !== "infrastructure" || injected.has(bean));
  const isShown = (bean: BeanDefinition): boolean => errors.length > 0 || plan.live.has(bean);
  return {
    shown: known.filter(isShown),
    unused: known.filter((bean) => !isShown(bean) && bean.role !== "infrastructure"),
  };
}

function describeContext(planned: WithErrors<PlannedContext>, plan: ContextPlan, problems: Problems): GraphContext {
  const { shown, unused } = sortedBeans(planned, plan);
  const naming: Naming = { ids: idsOf([...shown, ...unused]), problems };
  const matches = groupBy(plan.matches, ({ holder }) => holder);
  const { place } = problems;
  const inBeans = problems.byBean(shown, plan.matches);

  function describeBean(bean: BeanDefinition): GraphBean {
    const { name, aliases, scope, primary, fallback, origin, role } = bean;
    const live = plan.live.get(bean);
    const needs = needsOf(bean, live?.edges ?? [], matches.get(bean) ?? [], naming);
    const isDeferred = live ? !live.unit.eager : bean.lazy === true;
    return {
      id: naming.ids.get(bean)!,
      name,
      aliases,
      type: typeOf(bean),
      stereotype: stereotypeOf(bean),
      scope,
      lazy: role === "declared" && scope === "singleton" && isDeferred,
      async: live !== undefined && (live.lifecycle.asyncCreation || live.lifecycle.init.some((step) => step.async)),
      primary,
      fallback,
      ...(bean.conditions && { conditions: bean.conditions.map((list) => list.map(describeCondition)) }),
      ...(bean.phase !== undefined && { phase: bean.phase }),
      place: place(bean.location),
      origin: { reason: origin.reason, place: place(origin.location) },
      needs,
      methods: methodsIn(bean, naming),
      problems: [...new Set([...(inBeans.get(bean) ?? []), ...needs.flatMap((need) => need.problems)])],
    };
  }

  return {
    name: plan.roots.map(({ name }) => name).join(", ") || "createContext()",
    place: place(planned.request.call.location),
    profiles: plan.profiles,
    beans: shown.map(describeBean),
    lookups: (matches.get(undefined) ?? []).map((match) => needOfMatch(match, "lookup", naming)),
    leftOut: [
      ...plan.inactive.map((bean) => ({ bean, reason: "its profile is not active" })),
      ...unused.map((bean) => ({ bean, reason: "it is made only on demand, and nothing asks for it" })),
    ].map(({ bean, reason }) => ({
      name: bean.name,
      type: displayType(bean.type),
      reason,
      place: place(bean.location),
    })),
  };
}

/** Has one context for each variant of each planned context, in their order. Paths are relative to `directory`. */
export function describeGraph({ contexts, diagnostics }: Compilation, directory: string): Graph {
  const ofContexts = contexts.flatMap(({ errors }) => errors);
  const described = contexts.flatMap((planned) => {
    const problems = new Problems(diagnostics, directory, { all: ofContexts, own: planned.errors });
    return planned.variants.map((plan) => describeContext(planned, plan, problems));
  });
  return { version: GRAPH_VERSION, contexts: described, problems: new Problems(diagnostics, directory).described() };
}
