// What is made asynchronously may only be reached from where it can be waited for.
import type { BeanDefinition } from "../../model/beans.js";
import type { Location } from "../../model/location.js";
import type { Edge } from "../../model/plan.js";
import { withoutNullish } from "../../model/types.js";
import { isHard } from "../graph/edges.js";
import { hasAsyncStep } from "../graph/timing.js";
import { isPromiseLike } from "../weave/targets.js";
import { beanNote, edgeNote, shortened, shortestPath, titleOf, type Facts } from "./facts.js";

/** Asking for it may mean making it, and waiting for that. */
function isPending({ plan }: Facts, bean: BeanDefinition): boolean {
  const unit = plan.live.get(bean)?.unit;
  return unit ? unit.async && !unit.eager : bean.creation.kind === "inherited" && bean.creation.async;
}

function refuse({ plan, draft }: Facts, bean: BeanDefinition, location: Location, by: string, remedy: string): void {
  const isCause = (each: BeanDefinition): boolean => !plan.live.has(each) || hasAsyncStep(each, plan.live.get(each)!);
  const path = isCause(bean)
    ? []
    : (shortestPath(bean, (each) => plan.live.get(each)!.edges.filter(isHard), isCause) ?? []);
  const notes = [
    ...shortened(path.map((edge) => edgeNote("through", edge))),
    beanNote("waits in", path.at(-1)?.target ?? bean),
  ];
  draft.report("async-in-sync", location, `${titleOf(bean)} is made asynchronously, and ${by} cannot wait for it.`, {
    notes,
    remedy,
  });
}

function refuseThenable({ draft }: Facts, bean: BeanDefinition, location: Location): void {
  if (!isPromiseLike(withoutNullish(bean.type))) return;
  draft.report("thenable-bean", location, `${titleOf(bean)} has a \`then\` method, so a promise would unwrap it.`);
}

function checkEdge(facts: Facts, edge: Edge): void {
  const { target, location, label, use } = edge;
  if (use === "listener" || use === "override" || (use === "call" && edge.kind === "loose")) return;
  if (edge.awaited) return refuseThenable(facts, target, location);
  if (!isPending(facts, target)) return;
  if (use === "call") {
    const givesPromise = facts.plan.live.get(target)!.lifecycle.asyncCreation;
    const isReady = isHard(edge) && target.scope !== "prototype";
    if (!givesPromise && !isReady)
      refuse(facts, target, location, `the call in ${label}`, "Take the bean as a parameter.");
  } else if (!isHard(edge)) refuse(facts, target, location, label, "Ask for a `Provider<Promise<T>>`, and await it.");
}

export function checkAsynchrony(facts: Facts): void {
  const { plan, draft, lookups } = facts;
  for (const [bean, { edges, lifecycle }] of plan.live) {
    for (const edge of edges) checkEdge(facts, edge);
    if (lifecycle.asyncCreation && bean.creation.kind !== "inherited") refuseThenable(facts, bean, bean.location);
  }
  for (const { lookup, beans } of lookups.checked) {
    const { method, call } = lookup;
    const remedy = method === "get" ? "Use `await getAsync(...)`." : "Use `await getAsync<T[]>()`.";
    for (const bean of beans) {
      if (method === "getAsync") refuseThenable(facts, bean, call.location);
      else if (isPending(facts, bean)) refuse(facts, bean, call.location, `\`${method}\``, remedy);
    }
  }
  const waited = draft.request.sync ? plan.units.find((unit) => unit.eager && unit.async) : undefined;
  if (waited) {
    const remedy = "Use `await createContext(...)`, or make the bean `@Lazy` and fetch it with `getAsync`.";
    refuse(facts, waited.beans[0]!, draft.request.call.location, "createContextSync", remedy);
  }
}
