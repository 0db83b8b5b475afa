// A bean may not hold one that lives less long, and every scope has to be opened somewhere.
import { didYouMean } from "../../diagnostics/near.js";
import type { BeanDefinition } from "../../model/beans.js";
import type { Edge } from "../../model/plan.js";
import { displayType } from "../../model/types.js";
import { isHard } from "../graph/edges.js";
import type { RuleInput } from "./input.js";
import { edgeNote, shortened, shortestPath, titleOf } from "./notes.js";

function isScoped({ scope }: BeanDefinition): boolean {
  return scope !== "singleton" && scope !== "prototype";
}

function outlives(holder: BeanDefinition, held: BeanDefinition): boolean {
  if (holder.scope === "singleton") return isScoped(held);
  return held.scopeOpener ? holder.scope !== held.scope : holder.scope === "session" && held.scope === "request";
}

function checkHolder({ draft, edges, surroundings }: RuleInput, holder: BeanDefinition): void {
  const throughPrototypes = (bean: BeanDefinition): Edge[] =>
    bean.scope === "prototype" ? edges.get(bean)!.filter(isHard) : [];
  for (const first of edges.get(holder)!.filter(isHard)) {
    const isShorter = (bean: BeanDefinition): boolean => outlives(holder, bean);
    const rest = isShorter(first.target) ? [] : shortestPath(first.target, throughPrototypes, isShorter);
    if (!rest) continue;
    const held = (rest.at(-1) ?? first).target;
    // The program may open the holder's scope inside the other, or the other by a name that it computes.
    const isComputed = surroundings.openings.some(({ scope }) => scope === undefined);
    const isSure =
      !held.scopeOpener ||
      holder.scope === "singleton" ||
      (!isComputed && ["session", "request"].includes(holder.scope));
    const message = `The ${holder.scope} bean ${titleOf(holder)} ${isSure ? "would" : "may"} outlive the ${held.scope} bean ${titleOf(held)} that it holds.`;
    draft.report(isSure ? "scope-mismatch" : "possible-scope-mismatch", first.location, message, {
      notes: shortened([first, ...rest].map((edge) => edgeNote("through", edge))),
      remedy: `Inject a \`Provider<${displayType(first.target.type)}>\` and call it each time the bean is needed.`,
    });
  }
}

export function checkScopes(input: RuleInput): void {
  const { draft, surroundings } = input;
  const scoped = draft.beans.filter(isScoped);
  if (scoped.length === 0) return;
  const opensItself = scoped.some((bean) => bean.scopeOpener);
  for (const bean of draft.beans) {
    if (["singleton", "session"].includes(bean.scope) || (opensItself && isScoped(bean))) checkHolder(input, bean);
  }
  const opened = surroundings.openings.map((opening) => opening.scope);
  // A library's users open scopes of their own, and a test need not open any.
  if (opened.includes(undefined) || draft.project.settings.declaration || draft.request.points.length > 0) return;
  for (const { scope, location, role, creation, scopeOpener } of scoped) {
    if (role !== "declared" || creation.kind === "product" || scopeOpener || opened.includes(scope)) continue;
    const remedy = didYouMean(scope, [...(opened as string[]), "singleton", "prototype", "transaction"]);
    draft.report("unopened-scope", location, `Nothing opens the scope "${scope}".`, { remedy });
  }
}
