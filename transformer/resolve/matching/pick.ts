// Finds the beans that a point may take, and picks one among several.
import type { BeanDefinition } from "../../model/beans.js";
import { checkerSaysAssignable } from "../../model/checker.js";
import type { Type } from "../../model/declarations.js";
import type { Match } from "../../model/plan.js";
import { argumentsOf, withoutNullish } from "../../model/types.js";
import type { BeanIndex } from "./bean-index.js";
import { isBehind } from "./behind.js";
import { fitOf, isA, isNameless } from "./fit.js";
import { isAssignable } from "./types/assignability.js";
import { isRespelling, isShaped } from "./types/spellings.js";
import { collectionOf } from "./wrappers.js";

export interface Wanted {
  readonly type: Type;
  readonly name: string;
  readonly qualifier: string | undefined;
  readonly nameFirst: boolean;
  /** A lookup asks, not a bean. */
  readonly isLookup?: boolean;
  /** The second step: another spelling of the type counts, and under a qualifier whatever is assignable. */
  readonly isWide?: boolean;
  /** The last step: the products whose classes have the type. */
  readonly byClass?: boolean;
  readonly byDeclaration?: boolean | undefined;
}

export type Outcome = Pick<Match, "winners" | "reason" | "losers">;

function hasName(bean: BeanDefinition, name: string): boolean {
  return bean.name === name || bean.aliases.includes(name);
}

/** A supplied bean that replaces a declared one has both types. */
function typesOf({ type, role }: BeanDefinition): readonly Type[] {
  return type.kind === "intersection" && role === "supplied" ? [type, ...type.members] : [type];
}

/** Whether a bean that is asked for by name will do. Its shape counts where it or the point has no named type. */
function fitsByName(bean: BeanDefinition, type: Type): boolean {
  if (isA(bean.type, type)) return true;
  return typesOf(bean).some((each) => (isNameless(type) || isNameless(each)) && checkerSaysAssignable(each, type));
}

export function isAssignableBean(bean: BeanDefinition, type: Type): boolean {
  return typesOf(bean).some((each) => isAssignable(withoutNullish(each), type));
}

function preferCandidates(beans: BeanDefinition[], { isLookup }: Wanted): BeanDefinition[] {
  const candidates = beans.filter((bean) => bean.candidate);
  return candidates.length === 0 && isLookup ? beans : candidates;
}

function firstStep(index: BeanIndex, wanted: Wanted): BeanDefinition[] {
  const { type, name, qualifier } = wanted;
  const fitting = (beans: readonly BeanDefinition[]): BeanDefinition[] =>
    beans.filter((bean) => fitsByName(bean, type));
  if (qualifier !== undefined) return fitting(index.qualified(qualifier));
  if (isNameless(type)) return fitting(index.named(name));
  const byName = wanted.nameFirst ? fitting(index.named(name)) : [];
  const found = byName.length > 0 ? byName : preferCandidates(index.declaring(type), wanted);
  // An object literal declares no type, so its name is all that can say what it is for.
  return found.length > 0 ? found : fitting(index.named(name).filter((bean) => bean.role === "supplied"));
}

function secondStep(index: BeanIndex, wanted: Wanted): BeanDefinition[] {
  const { type, qualifier, byDeclaration } = wanted;
  if (qualifier !== undefined) {
    return index
      .qualified(qualifier)
      .filter((bean) => fitsByName(bean, type) || (!byDeclaration && isAssignableBean(bean, type)));
  }
  if (!isNameless(type)) return preferCandidates(index.ofType(type), wanted);
  // `typeof config` has no name, yet it means one type, which nothing else can be mistaken for.
  if (!isShaped(type) || collectionOf(type)) return [];
  const isIt = (bean: BeanDefinition): boolean =>
    typesOf(bean).some((each) => isRespelling(withoutNullish(each), type));
  return preferCandidates(index.visible.filter(isIt), wanted);
}

function lastStep(index: BeanIndex, wanted: Wanted): BeanDefinition[] {
  const { type, qualifier } = wanted;
  const found = (qualifier === undefined ? index.products : index.qualified(qualifier)).filter((bean) =>
    isBehind(bean, type),
  );
  return qualifier === undefined ? preferCandidates(found, wanted) : found;
}

/** Those that the type and the qualifier allow. */
export function candidatesFor(index: BeanIndex, wanted: Wanted): BeanDefinition[] {
  if (wanted.byClass) return lastStep(index, wanted);
  return wanted.isWide ? secondStep(index, wanted) : firstStep(index, wanted);
}

/** A collection that takes a bean at one step also takes those that have its type by another spelling or their classes. */
export function membersFor(index: BeanIndex, wanted: Wanted): BeanDefinition[] {
  const found = candidatesFor(index, wanted);
  if (found.length === 0 || wanted.byClass) return found;
  const declaring = wanted.isWide || wanted.qualifier !== undefined ? found : secondStep(index, wanted);
  const behind = lastStep(index, wanted);
  return behind.length === 0
    ? declaring
    : index.visible.filter((bean) => declaring.includes(bean) || behind.includes(bean));
}

type Asked = Pick<Wanted, "name" | "type">;

function hasExactArguments(bean: BeanDefinition, type: Type): boolean {
  return type.kind === "named" && type.arguments.length > 0 && fitOf(bean.type, type) === "exact";
}

function isOfOwnClass({ type: own }: BeanDefinition, { type }: Asked): boolean {
  if (type.kind !== "named" || type.declaration.kind !== "class" || type.declaration.abstract) return false;
  return argumentsOf(withoutNullish(own), type.declaration.key) !== undefined;
}

const RULES: readonly (readonly [keeps: (bean: BeanDefinition, asked: Asked) => boolean, won: string, lost: string])[] =
  [
    [(bean, { type }) => !isBehind(bean, type), "it declares the type", "only its class has the type"],
    [(bean) => bean.role === "supplied" && bean.scope === "singleton", "it was supplied", "another was supplied"],
    [(bean) => bean.primary, "it is @Primary", "it is not @Primary"],
    [(bean) => !bean.fallback, "the others are @Fallback", "it is @Fallback"],
    [
      (bean, { name }) => hasName(bean, name),
      "it is named like the injection point",
      "it is not named like the injection point",
    ],
    [
      (bean, { type }) => hasExactArguments(bean, type),
      "it has the exact type arguments",
      "another has the exact type arguments",
    ],
    [isOfOwnClass, "it is of the very class", "it is of a subclass"],
  ];

/** Leaves several winners where no rule decides. */
export function pick(candidates: readonly BeanDefinition[], asked: Asked): Outcome {
  let winners = candidates;
  let reason = "it is the only match";
  const losers: Outcome["losers"][number][] = [];
  for (const [keeps, won, lost] of RULES) {
    if (winners.length < 2) break;
    const kept = new Set(winners.filter((bean) => keeps(bean, asked)));
    if (kept.size === 0 || kept.size === winners.length) continue;
    for (const bean of winners) if (!kept.has(bean)) losers.push({ bean, reason: lost });
    [winners, reason] = [[...kept], won];
  }
  return { winners, reason, losers };
}
