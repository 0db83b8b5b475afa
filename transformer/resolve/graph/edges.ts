// What each bean needs, read from the expressions that make it.
import { eachExpression } from "../../model/bean-expressions.js";
import type { BeanDefinition, Expression } from "../../model/beans.js";
import { walk } from "../../model/expressions.js";
import type { Edge, Listener } from "../../model/plan.js";

/** Edges to aspects and listeners come as `loose`: only the whole graph tells whether they can be more. */
export function edgesOf(bean: BeanDefinition, listeners: readonly Listener[]): Edge[] {
  const edges: Edge[] = [];
  const layered = new Set<BeanDefinition>();

  function add(expression: Expression, outerKind: Edge["kind"], use: Edge["use"]): void {
    walk(expression, (part, within) => {
      for (const { bean: target, method, through } of part.kind === "listeners" ? (part.of ?? listeners) : []) {
        const label = `the listener ${method.owner.name}.${method.name}`;
        edges.push({ target, kind: "loose", use: "listener", awaited: true, label, location: method.location });
        if (through) add(through, "constructor", "value");
      }
      if (part.kind !== "bean") return;
      const { bean: target, point } = part;
      const isLayer = use === "aspect" || use === "layer";
      if (isLayer && layered.has(target)) return;
      if (isLayer) layered.add(target);
      const isLookedUp = within !== undefined || (isLayer && target.scope !== "singleton");
      const kind = isLookedUp ? "provider" : use === "aspect" ? "loose" : outerKind;
      const { label, location } = point ?? { label: bean.name, location: bean.location };
      edges.push({ target, kind, use, awaited: within?.async === true, label, location });
    });
  }

  eachExpression(bean, add);
  return edges;
}

export function isHard({ kind }: Edge): boolean {
  return kind === "constructor" || kind === "member";
}

export type Edges = ReadonlyMap<BeanDefinition, readonly Edge[]>;

/** A successor function over the edges that pass a test. */
export function along(edges: Edges, passes: (edge: Edge) => boolean): (bean: BeanDefinition) => BeanDefinition[] {
  return (bean) => (edges.get(bean) ?? []).flatMap((edge) => (passes(edge) ? edge.target : []));
}

export function putsInOrder(edge: Edge): boolean {
  return edge.kind !== "loose";
}
