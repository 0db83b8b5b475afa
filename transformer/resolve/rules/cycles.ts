// Singletons may form a cycle through members; any other cycle of beans that hold each other is an error.
import type { BeanDefinition } from "../../model/beans.js";
import type { Edge } from "../../model/plan.js";
import { componentsOf } from "../graph/components.js";
import { along, isHard } from "../graph/edges.js";
import type { RuleInput } from "./input.js";
import { edgeNote, shortened, shortestPath, titleOf } from "./notes.js";

function cycleFrom(
  { edges }: RuleInput,
  start: BeanDefinition,
  members: readonly BeanDefinition[],
  passes: (edge: Edge) => boolean,
): Edge[] | undefined {
  const within = new Set(members);
  const inside = (bean: BeanDefinition): Edge[] =>
    edges.get(bean)!.filter((edge) => passes(edge) && within.has(edge.target));
  return shortestPath(start, inside, (bean) => bean === start);
}

function report({ draft }: RuleInput, cycle: readonly Edge[], remedy?: string): void {
  const titles = [cycle.at(-1)!, ...cycle].map((edge) => titleOf(edge.target));
  const shown = titles.length > 8 ? [...titles.slice(0, 6), "...", titles.at(-1)] : titles;
  const notes = shortened(cycle.map((edge) => edgeNote("through", edge)));
  draft.report("circular-dependency", cycle[0]!.location, `These beans need each other: ${shown.join(" -> ")}.`, {
    notes,
    remedy,
  });
}

export function checkCycles(input: RuleInput): void {
  const { edges, draft } = input;
  const isEarly = (edge: Edge): boolean => edge.kind === "constructor";
  const reported = new Set<BeanDefinition>();
  for (const members of componentsOf(draft.beans, along(edges, isEarly))) {
    const cycle = cycleFrom(input, members[0]!, members, isEarly);
    if (!cycle) continue;
    report(input, cycle);
    for (const bean of members) reported.add(bean);
  }
  for (const members of componentsOf(draft.beans, along(edges, isHard))) {
    const other = members.find((bean) => bean.scope !== "singleton");
    const cycle = other && !members.some((bean) => reported.has(bean)) && cycleFrom(input, other, members, isHard);
    if (cycle)
      report(input, cycle, `${titleOf(other)} is no singleton, so one of them must come through a \`Provider<T>\`.`);
  }
}
