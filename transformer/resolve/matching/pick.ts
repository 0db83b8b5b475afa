// Finds the beans that a point may take, and picks one among several.
import type { BeanDefinition } from "../../model/beans.js";
import type { Type } from "../../model/declarations.js";
import type { Match } from "../../model/plan.js";
import type { Project } from "../../model/project.js";
import type { BeanIndex } from "./bean-index.js";
import { isA, isNameless } from "./fit.js";

export interface Wanted {
  readonly type: Type;
  readonly name: string;
  readonly qualifier: string | undefined;
  readonly nameFirst: boolean;
  /** A lookup asks, not a bean. */
  readonly isLookup?: boolean;
}

export type Outcome = Pick<Match, "winners" | "reason" | "losers">;

function hasName(bean: BeanDefinition, name: string): boolean {
  return bean.name === name || bean.aliases.includes(name);
}

/** Whether a bean that is asked for by name will do. Its shape counts where it or the point has no named type. */
function fitsByName(project: Project, bean: BeanDefinition, type: Type): boolean {
  if (isA(bean.type, type)) return true;
  const own = bean.type.kind === "intersection" && bean.role === "supplied" ? bean.type.members : [bean.type];
  return own.some((each) => (isNameless(type) || isNameless(each)) && project.isAssignable(each, type));
}

function preferCandidates(beans: BeanDefinition[], { isLookup }: Wanted): BeanDefinition[] {
  const candidates = beans.filter((bean) => bean.candidate);
  return candidates.length === 0 && isLookup ? beans : candidates;
}

/** Those that the type and the qualifier allow. */
export function candidatesFor(project: Project, index: BeanIndex, wanted: Wanted): BeanDefinition[] {
  const { type, name, qualifier } = wanted;
  const fitting = (beans: readonly BeanDefinition[]): BeanDefinition[] =>
    beans.filter((bean) => fitsByName(project, bean, type));
  if (qualifier !== undefined) return fitting(index.qualified(qualifier));
  if (isNameless(type)) return fitting(index.named(name));
  const byName = wanted.nameFirst ? fitting(index.named(name)) : [];
  const found = byName.length > 0 ? byName : preferCandidates(index.ofType(type), wanted);
  // An object literal declares no type, so its name is all that can say what it is for.
  return found.length > 0 ? found : fitting(index.named(name).filter((bean) => bean.role === "supplied"));
}

const RULES: readonly (readonly [keeps: (bean: BeanDefinition, name: string) => boolean, won: string, lost: string])[] =
  [
    [(bean) => bean.role === "supplied" && bean.scope === "singleton", "it was supplied", "another was supplied"],
    [(bean) => bean.primary, "it is @Primary", "it is not @Primary"],
    [(bean) => !bean.fallback, "the others are @Fallback", "it is @Fallback"],
    [hasName, "it is named like the injection point", "it is not named like the injection point"],
  ];

/** Leaves several winners where no rule decides. */
export function pick(candidates: readonly BeanDefinition[], name: string): Outcome {
  let winners = candidates;
  let reason = "it is the only match";
  const losers: Outcome["losers"][number][] = [];
  for (const [keeps, won, lost] of RULES) {
    if (winners.length < 2) break;
    const kept = winners.filter((bean) => keeps(bean, name));
    if (kept.length === 0 || kept.length === winners.length) continue;
    for (const bean of winners) if (!keeps(bean, name)) losers.push({ bean, reason: lost });
    [winners, reason] = [kept, won];
  }
  return { winners, reason, losers };
}
