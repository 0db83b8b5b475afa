// Decides what is drawn. A thousand arrows say nothing, so a large graph is shown one neighbourhood at a time.
import type { Graph, GraphBean } from "../data.js";
import type { Relations } from "../relations.js";
import { counted, visible } from "../wording.js";
import { byFolder, layered, type Drawing, type Size } from "./layout.js";

const WHOLE = { beans: 120, edges: 260 };
/** On each side of the chosen bean. */
const NEAR = { direct: 24, indirect: 12, edges: 120 };

export function fitsWhole({ context, edges }: Relations): boolean {
  return context.beans.length <= WHOLE.beans && edges.length <= WHOLE.edges;
}

/** Its direct neighbours, and further rings as long as they are small. */
function neighbourhood(relations: Relations, bean: GraphBean): GraphBean[] {
  const sides = (["needs", "needed-by"] as const).flatMap((direction) => {
    const others = [...relations.reach([bean], direction)].slice(1);
    const firstOmitted = others[NEAR.indirect]?.[1] ?? Infinity;
    return others.filter(([, distance]) => distance === 1 || distance < firstOmitted).slice(0, NEAR.direct);
  });
  const kept = new Set([bean]);
  let edges = 0;
  for (const [other] of sides.sort((a, b) => a[1] - b[1])) {
    if (kept.has(other)) continue;
    const linked = [...relations.from(other).map(({ to }) => to), ...relations.to(other).map(({ from }) => from)];
    edges += new Set(linked.filter((each) => kept.has(each))).size;
    if (edges > NEAR.edges) break;
    kept.add(other);
  }
  return [...kept];
}

export interface Scene {
  readonly drawing: Drawing;
  readonly caption: string;
}

export function sceneOf(graph: Graph, relations: Relations, centre: GraphBean | undefined, room: Size): Scene {
  const { beans } = relations.context;
  const all = counted(beans.length, "bean");
  if (centre) {
    const near = neighbourhood(relations, centre);
    const caption = `${near.length} of ${all}, nearest to ${visible(centre.id)}`;
    return { drawing: layered(graph, relations, near, room), caption };
  }
  if (fitsWhole(relations)) return { drawing: layered(graph, relations, beans, room), caption: all };
  return { drawing: byFolder(graph, beans, room), caption: `${all} by folder. Pick one to see its arrows.` };
}
