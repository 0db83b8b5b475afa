// The edges of one context, and the ways along them.
import { groupBy } from "../model/groups.js";
import type { GraphBean, GraphContext, Need } from "./data.js";

export type EdgeKind = "direct" | "async" | "lazy" | "provider" | "factory" | "advice";

export interface Edge {
  readonly from: GraphBean;
  readonly to: GraphBean;
  readonly need: Need;
  readonly kind: EdgeKind;
}

function kindOf({ via }: Need, to: GraphBean): EdgeKind {
  if (via === "provider" || via === "advice" || via === "factory") return via;
  return to.async ? "async" : to.lazy ? "lazy" : "direct";
}

export class Relations {
  readonly byId: ReadonlyMap<string, GraphBean>;
  readonly edges: readonly Edge[];
  readonly #from: Map<GraphBean, Edge[]>;
  readonly #to: Map<GraphBean, Edge[]>;

  constructor(readonly context: GraphContext) {
    this.byId = new Map(context.beans.map((bean) => [bean.id, bean]));
    this.edges = context.beans.flatMap((from) =>
      from.needs.flatMap((need) => this.beansOf(need).map((to) => ({ from, to, need, kind: kindOf(need, to) }))),
    );
    this.#from = groupBy(this.edges, (edge) => edge.from);
    this.#to = groupBy(this.edges, (edge) => edge.to);
  }

  beansOf(need: Need): GraphBean[] {
    return need.beans.flatMap((id) => this.byId.get(id) ?? []);
  }

  from(bean: GraphBean): readonly Edge[] {
    return this.#from.get(bean) ?? [];
  }

  to(bean: GraphBean): readonly Edge[] {
    return this.#to.get(bean) ?? [];
  }

  /** The needs of beans, then the lookups, which have no owner. */
  requests(): { readonly owner: GraphBean | undefined; readonly need: Need }[] {
    const { beans, lookups } = this.context;
    return [
      ...beans.flatMap((owner) => owner.needs.map((need) => ({ owner, need }))),
      ...lookups.map((need) => ({ owner: undefined, need })),
    ];
  }

  /** `starts`, then all that they need or that needs them, however indirectly, each with its distance. */
  reach(starts: readonly GraphBean[], direction: "needs" | "needed-by"): Map<GraphBean, number> {
    const distances = new Map(starts.map((bean) => [bean, 0]));
    for (const [bean, distance] of distances) {
      const next = direction === "needs" ? this.from(bean).map(({ to }) => to) : this.to(bean).map(({ from }) => from);
      for (const other of next) if (!distances.has(other)) distances.set(other, distance + 1);
    }
    return distances;
  }
}

/** A drawing has one arrow of a kind between two beans, however many injection points stand behind it. */
export function distinctEdges(edges: readonly Edge[]): Edge[] {
  const groups = groupBy(edges, ({ from, to, kind }) => JSON.stringify([from.id, to.id, kind]));
  return [...groups.values()].map((same) => same.find(({ need }) => need.problems.length > 0) ?? same[0]!);
}
