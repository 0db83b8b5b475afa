// The notes and paths that the rules' diagnostics share.
import type { Note } from "../../diagnostics/diagnostic.js";
import type { BeanDefinition } from "../../model/beans.js";
import type { Edge } from "../../model/plan.js";
import { displayType } from "../../model/types.js";

const MOST_NOTES = 12;

/** A class by its name, and anything else by the bean's. */
export function titleOf(bean: BeanDefinition): string {
  return bean.creation.kind === "constructor" ? displayType(bean.type) : JSON.stringify(bean.name);
}

export function beanNote(label: string, bean: BeanDefinition): Note {
  return { label, text: `${JSON.stringify(bean.name)}: ${displayType(bean.type)}`, location: bean.location };
}

export function edgeNote(label: string, edge: Pick<Edge, "label" | "location">): Note {
  return { label, text: edge.label, location: edge.location };
}

export function shortened(notes: readonly Note[]): Note[] {
  if (notes.length <= MOST_NOTES) return [...notes];
  const kept = notes.slice(0, MOST_NOTES - 2);
  return [...kept, { label: "", text: `... ${notes.length - kept.length - 1} more` }, notes.at(-1)!];
}

/** The fewest edges that lead from a bean to one that passes `isEnd`. */
export function shortestPath(
  from: BeanDefinition,
  edgesOf: (bean: BeanDefinition) => readonly Edge[],
  isEnd: (bean: BeanDefinition) => boolean,
): Edge[] | undefined {
  const arrivals = new Map<BeanDefinition, { edge: Edge; before: BeanDefinition } | undefined>([[from, undefined]]);
  for (const bean of arrivals.keys()) {
    for (const edge of edgesOf(bean)) {
      if (isEnd(edge.target)) {
        const path = [edge];
        for (let step = arrivals.get(bean); step; step = arrivals.get(step.before)) path.push(step.edge);
        return path.reverse();
      }
      if (!arrivals.has(edge.target)) arrivals.set(edge.target, { edge, before: bean });
    }
  }
  return undefined;
}
