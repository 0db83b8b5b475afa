import { eachExpression } from "../../model/bean-expressions.js";
import type { BeanDefinition, InjectionPoint } from "../../model/beans.js";
import { walk } from "../../model/expressions.js";
import type { Location } from "../../model/location.js";
import type { Edge, Match } from "../../model/plan.js";
import { displayType } from "../../model/types.js";
import type { Need } from "../data.js";
import { typeOf, type Naming } from "./bean.js";

export function needOfMatch(match: Match, via: Need["via"], { ids, problems }: Naming): Need {
  const { point, winners, reason, losers } = match;
  const isUntyped = point.type.kind === "unknown" && point.qualifier !== undefined;
  return {
    label: point.label,
    type: isUntyped ? JSON.stringify(point.qualifier) : displayType(point.type),
    via,
    place: problems.place(point.location),
    beans: winners.flatMap((bean) => ids.get(bean) ?? []),
    reason,
    losers: losers.map((loser) => ({ bean: ids.get(loser.bean) ?? loser.bean.name, reason: loser.reason })),
    problems: problems.at(point.location, match),
  };
}

/** What a bean's injection points got, then the beans that it holds without having asked: factories and aspects. */
export function needsOf(
  bean: BeanDefinition,
  edges: readonly Edge[],
  matches: readonly Match[],
  naming: Naming,
): Need[] {
  const { creation, location } = bean;
  const factory =
    creation.kind === "product"
      ? creation.factory
      : creation.kind === "method" && creation.on.kind === "bean" && creation.on.bean;
  const vias = new Map<InjectionPoint, Need["via"]>();
  const unasked = new Map<string, Need>();

  function add(target: BeanDefinition, via: Need["via"], label: string, reason: string, at: Location): void {
    const id = naming.ids.get(target);
    if (id === undefined || unasked.has(`${via} ${id}`)) return;
    const [place, problems] = [naming.problems.place(at), naming.problems.at(at)];
    unasked.set(`${via} ${id}`, { label, type: typeOf(target), via, place, beans: [id], reason, losers: [], problems });
  }

  eachExpression(bean, (expression, _kind, use) =>
    walk(expression, (part, within) => {
      if (part.kind !== "bean") return;
      const target = part.bean;
      const isLayer = use === "aspect" || use === "layer";
      const isFactory = target === factory && (creation.kind !== "method" || part === creation.on);
      const via = isFactory
        ? "factory"
        : isLayer
          ? "advice"
          : use === "order"
            ? "depends-on"
            : within
              ? "provider"
              : "injection";
      if (part.point && part.reason) add(target, via, part.point.label, part.reason, part.point.location);
      else if (part.point) vias.set(part.point, via);
      else if (isFactory) add(target, via, "Its factory", "it makes this bean", location);
      else if (isLayer) add(target, via, `Advice on ${typeOf(bean)}`, "its advice applies", target.location);
      else add(target, via, `The definition of ${bean.name}`, "it is written there", location);
    }),
  );
  for (const { target, use, kind, label, location } of edges) {
    if (use !== "call" || kind === "loose") continue;
    add(target, kind === "provider" ? kind : "injection", label, "its @Bean method is called", location);
  }
  return [
    ...matches.map((match) => needOfMatch(match, vias.get(match.point) ?? "injection", naming)),
    ...unasked.values(),
  ];
}
