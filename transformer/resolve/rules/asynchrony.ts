// What is made asynchronously may only be reached from where it can be waited for.
import type { BeanDefinition } from "../../model/beans.js";
import type { Location } from "../../model/location.js";
import type { Edge } from "../../model/plan.js";
import { withoutNullish } from "../../model/types.js";
import { isHard } from "../graph/edges.js";
import { hasAsyncStep } from "../graph/timing.js";
import { isPromiseLike } from "../weave/targets.js";
import type { RuleInput } from "./input.js";
import { beanNote, edgeNote, shortened, shortestPath, titleOf } from "./notes.js";

/** Asking for it may mean making it, and waiting for that. */
function isPending({ plan }: RuleInput, bean: BeanDefinition): boolean {
  const unit = plan.live.get(bean)?.unit;
  return unit ? unit.async && !unit.eager : bean.creation.kind === "inherited" && bean.creation.async;
}

function refuse(
  { plan, draft }: RuleInput,
  bean: BeanDefinition,
  location: Location,
  by: string,
  remedy: string,
): void {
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

function refuseThenable({ draft }: RuleInput, bean: BeanDefinition, location: Location): void {
  if (!isPromiseLike(withoutNullish(bean.type))) return;
  draft.report("thenable-bean", location, `${titleOf(bean)} has a \`then\` method, so a promise would unwrap it.`);
}

function checkEdge(input: RuleInput, edge: Edge): void {
  const { target, location, label, use } = edge;
  if (use === "listener" || use === "override" || (use === "call" && edge.kind === "loose")) return;
  if (edge.awaited) return refuseThenable(input, target, location);
  if (!isPending(input, target)) return;
  if (use === "call") {
    const givesPromise = input.plan.live.get(target)!.lifecycle.asyncCreation;
    const isReady = isHard(edge) && target.scope !== "prototype";
    if (!givesPromise && !isReady)
      refuse(input, target, location, `the call in ${label}`, "Take the bean as a parameter.");
  } else if (!isHard(edge)) refuse(input, target, location, label, "Ask for a `Provider<Promise<T>>`, and await it.");
}

export function checkAsynchrony(input: RuleInput): void {
  const { plan, draft, lookups } = input;
  for (const [bean, { edges, lifecycle }] of plan.live) {
    for (const edge of edges) checkEdge(input, edge);
    if (lifecycle.asyncCreation && bean.creation.kind !== "inherited") refuseThenable(input, bean, bean.location);
  }
  for (const { lookup, beans } of lookups.checked) {
    const { method, call } = lookup;
    const remedy = method === "get" ? "Use `await getAsync(...)`." : "Use `await getAsync<T[]>()`.";
    for (const bean of beans) {
      if (method === "getAsync") refuseThenable(input, bean, call.location);
      else if (isPending(input, bean)) refuse(input, bean, call.location, `\`${method}\``, remedy);
    }
  }
  const waited = draft.request.sync ? plan.units.find((unit) => unit.eager && unit.async) : undefined;
  if (waited) {
    const remedy = "Use `await createContext(...)`, or make the bean `@Lazy` and fetch it with `getAsync`.";
    refuse(input, waited.beans[0]!, draft.request.location, "createContextSync", remedy);
  }
}
