// Groups the beans in the output into units, dependencies first.
//
// A unit is what the wiring makes in one go. Beans that can reach each other, also through providers, form a component.
// Within one, the eager singletons are a single unit, the lazy ones a unit for each cycle of held beans, and any other
// bean a unit of its own. So a unit never holds a half-made bean of another. Inside a unit, beans come in an order in
// which each constructor's arguments exist.
import type { BeanDefinition } from "../../model/beans.js";
import { groupBy } from "../../model/groups.js";
import type { Unit } from "../../model/plan.js";
import { componentsOf, numbered, reachable } from "./components.js";
import { along, isHard, putsInOrder } from "./edges.js";
import type { Graph } from "./graph.js";

function isSingleton(bean: BeanDefinition): boolean {
  return bean.scope === "singleton" && bean.creation.kind !== "inherited";
}

function startsByItself(bean: BeanDefinition, lazyByDefault: boolean): boolean {
  return isSingleton(bean) && !(bean.lazy ?? (lazyByDefault || bean.role === "infrastructure"));
}

/** `beans` are in declaration order, and `lookedUp` are those of the table. */
export function unitsOf(
  beans: readonly BeanDefinition[],
  graph: Graph,
  lookedUp: Iterable<BeanDefinition>,
  lazyByDefault: boolean,
): Unit[] {
  const { edges } = graph;
  const starting = [
    ...graph.leading.filter(isSingleton),
    ...beans.filter((bean) => startsByItself(bean, lazyByDefault)),
  ];
  const live = reachable(
    [...starting, ...lookedUp],
    along(edges, () => true),
  );
  const roots = [...starting, ...beans.filter((bean) => live.has(bean))];

  const hardComponent = numbered(componentsOf(roots, along(edges, isHard)));
  const argumentsOf = along(edges, (edge) => edge.kind === "constructor");
  const constructed = numbered(
    componentsOf(roots, (bean) => [...argumentsOf(bean), ...(graph.fieldOrder.get(bean) ?? [])]),
  );
  const successors = along(edges, putsInOrder);
  const components = componentsOf(roots, successors);
  const [componentOf, held] = [numbered(components), along(edges, isHard)];
  // A lazy bean that only conditional ones hold is made if one of them is.
  const needed = reachable(starting, (bean) =>
    held(bean).filter((target) => !bean.presence || componentOf.get(target) === componentOf.get(bean)),
  );

  return components.flatMap((members, component) => {
    const cyclic = members.length > 1 || successors(members[0]!).includes(members[0]!);
    const ordered = members.sort(
      (a, b) => hardComponent.get(a)! - hardComponent.get(b)! || constructed.get(a)! - constructed.get(b)!,
    );
    const isEager = (bean: BeanDefinition): boolean => isSingleton(bean) && needed.has(bean);
    // All the eager members of a cycle are wired before any is initialised, so they are made in one go.
    const groups = groupBy(ordered, (bean) =>
      isEager(bean) ? "eager" : isSingleton(bean) ? hardComponent.get(bean) : bean,
    );
    return [...groups].map(([key, group]): Unit => {
      const undecided = { async: false, waits: [], constant: undefined, usesScope: false, depth: 0 };
      return { beans: group, component, cyclic, eager: key === "eager", ...undecided };
    });
  });
}
