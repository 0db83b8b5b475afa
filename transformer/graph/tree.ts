// The graph as an indented tree. A bean's needs are listed once, where it first appears.
import type { Graph, GraphBean, GraphContext, Need } from "./data.js";
import { Relations } from "./relations.js";
import { problemLines, problemMark, type Line, type Span } from "./terminal.js";
import { contextTitle, counted, placeText, distinctProblemsOf, traitsOf } from "./wording.js";

/** A deeper bean becomes a root, since the indentation of a long chain would grow with the square of its length. */
const MAX_DEPTH = 24;

const LEADS: Partial<Record<Need["via"], string>> = {
  provider: "provider of ",
  factory: "made by ",
  "depends-on": "after ",
  advice: "advised by ",
};

interface Branch {
  readonly bean?: GraphBean;
  readonly need?: Need;
}

interface Row extends Branch {
  readonly indent: string;
  readonly isLast: boolean;
  /** The beans above it. */
  readonly path: readonly GraphBean[];
}

function rowsOf(branches: readonly Branch[], indent: string, path: readonly GraphBean[]): Row[] {
  return branches.map((branch, index) => ({ ...branch, indent, path, isLast: index === branches.length - 1 }));
}

/** The beans that nothing needs, and one of each cycle that those do not reach. */
function rootsOf(relations: Relations): GraphBean[] {
  const { beans } = relations.context;
  const roots = beans.filter((bean) => relations.to(bean).length === 0);
  const reached = new Set(relations.reach(roots, "needs").keys());
  for (const bean of beans) {
    if (reached.has(bean)) continue;
    roots.push(bean);
    for (const other of relations.reach([bean], "needs").keys()) reached.add(other);
  }
  return roots;
}

function beanSpans(bean: GraphBean): Span[] {
  const traits = traitsOf(bean);
  return [["cyan", bean.id], `: ${bean.type}`, ["yellow", traits.length > 0 ? ` (${traits.join(", ")})` : ""]];
}

function contextLines(graph: Graph, context: GraphContext): Line[] {
  const relations = new Relations(context);
  const summary = `  ${placeText(context.place)}, ${counted(context.beans.length, "bean")}`;
  const lines: Line[] = [[contextTitle(context), ["gray", summary]]];
  const shown = new Set<GraphBean>();
  const tooDeep = new Set<GraphBean>();
  const marks = (holder: GraphBean | Need): Span[] =>
    distinctProblemsOf(graph, holder).flatMap((problem) => ["  ", problemMark(problem)]);

  function print(roots: readonly GraphBean[]): void {
    const branches = roots.map((bean) => ({ bean }));
    const pending = rowsOf(branches, "", []).reverse();
    for (let row = pending.pop(); row; row = pending.pop()) {
      const { bean, need, indent, isLast, path } = row;
      const line: Span[] = [["gray", indent + (isLast ? "└─ " : "├─ ") + ((need && LEADS[need.via]) ?? "")]];
      lines.push(line);
      line.push(
        ...(bean
          ? beanSpans(bean)
          : [`${need!.losers.length > 1 ? "several" : "no"} ${need!.type}`, ["gray", ` for ${need!.label}`] as const]),
      );
      if (need) line.push(...marks(need));
      if (!bean) continue;
      if (shown.has(bean)) {
        if (bean.needs.length > 0) line.push(["gray", path.includes(bean) ? " (cycle)" : " (see above)"]);
      } else if (path.length >= MAX_DEPTH && bean.needs.length > 0) {
        line.push(["gray", " (see below)"]);
        tooDeep.add(bean);
      } else {
        shown.add(bean);
        const own = bean.problems.filter((index) => !bean.needs.some(({ problems }) => problems.includes(index)));
        line.push(...marks({ ...bean, problems: own }));
        const below = bean.needs.flatMap((need): Branch[] =>
          need.beans.length === 0 ? [{ need }] : relations.beansOf(need).map((bean) => ({ need, bean })),
        );
        for (const next of rowsOf(below, indent + (isLast ? "   " : "│  "), [...path, bean]).reverse())
          pending.push(next);
      }
    }
  }

  print(rootsOf(relations));
  for (const bean of tooDeep) {
    if (shown.has(bean)) continue;
    lines.push([["gray", "continued"]]);
    print([bean]);
  }
  return lines;
}

export function treeLines(graph: Graph): Line[] {
  const blocks = [
    ...graph.contexts.map((context) => contextLines(graph, context)),
    ...graph.problems.map(problemLines),
  ];
  return blocks.flatMap((block, index) => (index > 0 ? [[], ...block] : block));
}
