// Decides what is drawn. A thousand arrows say nothing, so a large graph is shown one neighbourhood at a time.
import type { Graph, GraphBean } from "../data.js";
import type { Relations } from "../relations.js";
import { counted, visible } from "../wording.js";
import { byFolder, layered, type Drawing, type Part, type Size } from "./layout.js";

const WHOLE = { beans: 120, edges: 200 };
/** Beans on each side of the chosen one. */
const NEAR = { direct: 20, indirect: 12, steps: 3 };

export function fitsWhole({ context, edges }: Relations): boolean {
  return context.beans.length <= WHOLE.beans && edges.length <= WHOLE.edges;
}

/** The direct neighbours on one side, further rings as long as they are small, and the shortest ways to them. */
function side(relations: Relations, bean: GraphBean, direction: "needs" | "needed-by"): Part {
  const all = [...relations.reach([bean], direction)];
  const limit = Math.min(all[NEAR.indirect + 1]?.[1] ?? Infinity, NEAR.steps + 1);
  const kept = new Map(all.filter(([, steps]) => steps <= 1 || steps < limit).slice(0, NEAR.direct + 1));
  const outwards = direction === "needs" ? 1 : -1;
  const edges = [...kept].flatMap(([from, steps]) =>
    relations.from(from).filter(({ to }) => kept.get(to) === steps + outwards),
  );
  return { beans: [...kept.keys()], edges };
}

export interface Scene {
  readonly drawing: Drawing;
  readonly caption: string;
}

export function sceneOf(graph: Graph, relations: Relations, centre: GraphBean | undefined, room: Size): Scene {
  const { beans } = relations.context;
  const all = counted(beans.length, "bean");
  if (centre) {
    const sides = [side(relations, centre, "needs"), side(relations, centre, "needed-by")];
    const near = {
      beans: [...new Set(sides.flatMap(({ beans }) => beans))],
      edges: sides.flatMap(({ edges }) => edges),
    };
    const caption = `${near.beans.length} of ${all}: the shortest ways to and from ${visible(centre.id)}`;
    return { drawing: layered(graph, near, room), caption };
  }
  if (fitsWhole(relations)) return { drawing: layered(graph, { beans, edges: relations.edges }, room), caption: all };
  return { drawing: byFolder(graph, beans, room), caption: `${all} by folder. Pick one to see its arrows.` };
}
