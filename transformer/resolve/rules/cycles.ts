// Singletons may form a cycle through members; any other cycle of beans that hold each other is an error.
import type { BeanDefinition } from "../../model/beans.js";
import type { Edge } from "../../model/plan.js";
import { componentsOf } from "../graph/components.js";
import { along, isHard } from "../graph/edges.js";
import { edgeNote, shortened, shortestPath, titleOf, type Facts } from "./facts.js";

function cycleFrom(
  { edges }: Facts,
  start: BeanDefinition,
  members: readonly BeanDefinition[],
  passes: (edge: Edge) => boolean,
): Edge[] | undefined {
  const within = new Set(members);
  const inside = (bean: BeanDefinition): Edge[] =>
    edges.get(bean)!.filter((edge) => passes(edge) && within.has(edge.target));
  return shortestPath(start, inside, (bean) => bean === start);
}

function report({ draft }: Facts, cycle: readonly Edge[], remedy?: string): void {
  const titles = [cycle.at(-1)!, ...cycle].map((edge) => titleOf(edge.target));
  const shown = titles.length > 8 ? [...titles.slice(0, 6), "...", titles.at(-1)] : titles;
  const notes = shortened(cycle.map((edge) => edgeNote("through", edge)));
  draft.report("circular-dependency", cycle[0]!.location, `These beans need each other: ${shown.join(" -> ")}.`, {
    notes,
    remedy,
  });
}

export function checkCycles(facts: Facts): void {
  const { edges, draft } = facts;
  const isEarly = (edge: Edge): boolean => edge.kind === "constructor";
  const reported = new Set<BeanDefinition>();
  for (const members of componentsOf(draft.beans, along(edges, isEarly))) {
    const cycle = cycleFrom(facts, members[0]!, members, isEarly);
    if (!cycle) continue;
    report(facts, cycle);
    for (const bean of members) reported.add(bean);
  }
  for (const members of componentsOf(draft.beans, along(edges, isHard))) {
    const other = members.find((bean) => bean.scope !== "singleton");
    const cycle = other && !members.some((bean) => reported.has(bean)) && cycleFrom(facts, other, members, isHard);
    if (cycle)
      report(facts, cycle, `${titleOf(other)} is no singleton, so one of them must come through a \`Provider<T>\`.`);
  }
}
