// Picks among beans of which only the run knows whether they exist. The usual rules rank them, and a point gets the first
// that is there. Each point is checked by itself, against the few keys that its own candidates name.
import type { BeanDefinition, Expression, InjectionPoint } from "../../model/beans.js";
import { conditionsOf, describeConditions, findSetting } from "../../model/conditions.js";
import type { Conditions, Setting } from "../../model/conditions.js";
import { callOf, literal, wiringHelper } from "../../model/expressions.js";
import { groupBy } from "../../model/groups.js";
import { mayBeAbsent, presenceOf } from "./absence.js";
import { pick, type Outcome, type Wanted } from "./pick.js";

export interface Choice extends Outcome {
  /** Two that may both exist, and that no rule picks between, with properties under which they do. */
  readonly tie?: { readonly rivals: readonly BeanDefinition[]; readonly setting: Setting };
  /** Properties under which no winner exists. */
  readonly gap: Setting | undefined;
}

/** Whether `pick` is not enough. */
export function needsChoosing(beans: readonly BeanDefinition[]): boolean {
  return beans.some((bean) => bean.conditions) || (beans.some((bean) => bean.fallback) && beans.some(mayBeAbsent));
}

function tieIn(beans: readonly BeanDefinition[], given: Conditions, failing: readonly Conditions[]): Choice["tie"] {
  for (const [index, a] of beans.entries()) {
    for (const b of beans.slice(index + 1)) {
      const setting = findSetting([given, conditionsOf(a), conditionsOf(b)], failing);
      if (setting) return { rivals: [a, b], setting };
    }
  }
  return undefined;
}

/** A later pool is only looked at while the earlier ones leave a gap. `holder` exists whenever it asks. */
export function choose(
  pools: Iterable<readonly BeanDefinition[]>,
  asked: Pick<Wanted, "name" | "type">,
  holder?: BeanDefinition,
): Choice {
  const given = conditionsOf(holder);
  const winners: BeanDefinition[] = [];
  const losers = new Map<BeanDefinition, string>();
  let [gap, reason] = [findSetting([given]), "nothing matches"];
  const outcome = (tie?: Choice["tie"]): Choice => ({
    winners,
    reason: winners.length > 1 ? "the first of them that exists is taken" : reason,
    losers: [...losers].flatMap(([bean, why]) => (winners.includes(bean) ? [] : { bean, reason: why })),
    gap,
    tie,
  });
  for (const pool of pools) {
    for (let remaining = pool; remaining.length > 0;) {
      // What has to be left out for this rank to be reached. A factory may give nothing under any properties.
      const failing = winners.filter((bean) => !mayBeAbsent(bean)).map(conditionsOf);
      if (winners.length > 0 && !findSetting([given], failing)) break;
      const best = pick(remaining, asked);
      for (const loser of best.losers) losers.set(loser.bean, loser.reason);
      const possible = best.winners.filter((bean) => findSetting([given, conditionsOf(bean)], failing));
      for (const bean of best.winners) losers.set(bean, "its condition rules it out here");
      const tie = tieIn(possible, given, failing);
      if (tie) return outcome(gap || winners.length === 0 ? tie : undefined);
      if (winners.length === 0 && possible.length > 0) reason = best.reason;
      winners.push(...possible);
      gap = findSetting([given], winners.map(conditionsOf));
      remaining = remaining.filter((bean) => !best.winners.includes(bean) && (gap || bean.fallback));
    }
    if (!gap) break;
  }
  return outcome();
}

/** Whether one of them exists as long as each key for which they name several values has one of those. */
export function isCoveredByValues(beans: readonly BeanDefinition[], holder: BeanDefinition): boolean {
  const valued = beans.flatMap((bean) => conditionsOf(bean).flat()).filter((each) => each.havingValue !== undefined);
  const switches = [...groupBy(valued, ({ key }) => key).values()]
    .filter((same) => new Set(same.map(({ havingValue }) => havingValue!.toLowerCase())).size > 1)
    .map((same): Conditions => same.map((condition) => [condition]));
  return switches.length > 0 && !findSetting([conditionsOf(holder), ...switches], beans.map(conditionsOf));
}

/** What the run says where none of them exists. */
export function describeLack({ label }: InjectionPoint, beans: readonly BeanDefinition[]): string {
  const needs = beans.map((bean) => `"${bean.name}" needs ${describeConditions(conditionsOf(bean))}`);
  return `${label} has no bean with these properties: ${needs.join("; ")}.`;
}

/** The first of the beans that exists, and else what the point does without. */
export function firstPresent(
  point: InjectionPoint,
  beans: readonly BeanDefinition[],
  otherwise: "undefined" | "null" | "throw" | undefined,
): Expression {
  const operands = beans.map((bean): Expression => ({ kind: "bean", bean, point }));
  if (otherwise === "null") operands.push(literal(null));
  if (otherwise === "throw")
    operands.push(callOf(wiringHelper("noBean", "config"), literal(describeLack(point, beans))));
  if (operands.length === 0) return { kind: "absent" };
  if (otherwise !== "undefined")
    return operands.length === 1 && !otherwise ? operands[0]! : { kind: "logical", operator: "??", operands };
  const presentIf: Expression = { kind: "logical", operator: "??", operands: beans.map((bean) => presenceOf(bean)!) };
  return { kind: "logical", operator: "??", operands, presentIf };
}
