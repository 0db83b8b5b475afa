// The bean that decides every condition of a context, before any other is built.
import type { BeanDefinition, Expression } from "../../../model/beans.js";
import { describeConditions, type Condition, type Conditions } from "../../../model/conditions.js";
import { arrayOf, beanValue, callOf, literal, memberOf, wiringHelper } from "../../../model/expressions.js";
import type { ContextPlan, LateValues, Match } from "../../../model/plan.js";
import { UNKNOWN } from "../../../model/types.js";
import { addInfrastructure } from "../../../resolve/beans/infrastructure.js";
import type { Draft } from "../../../resolve/draft.js";
import { describeLack } from "../../../resolve/matching/choices.js";
import { perContext } from "../../../resolve/per-context.js";
import { readKeysFirst } from "../../properties/index.js";
import { ANNOTATION, conditionsByBean, ownConditions } from "./declared.js";

const decisions = perContext((): { bean?: BeanDefinition; given?: Expression[] } => ({}));

function objectOf(entries: Record<string, Expression | undefined>): Expression {
  return {
    kind: "object",
    entries: Object.entries(entries).flatMap(([name, value]) => (value ? [[name, value] as const] : [])),
  };
}

function conditionValue({ key, havingValue, matchIfMissing }: Condition): Expression {
  return objectOf({
    key: literal(key),
    havingValue: havingValue === undefined ? undefined : literal(havingValue),
    matchIfMissing: matchIfMissing ? literal(true) : undefined,
  });
}

function deciding(given: readonly Expression[]): Expression {
  return callOf(wiringHelper("decideConditions", "config"), ...given);
}

/** Gives the conditional beans their `conditions` and `presence`, and returns them. */
export function addConditions(draft: Draft): BeanDefinition[] {
  const own = new Map(draft.beans.map((bean) => [bean, ownConditions(draft, bean)]));
  const written = [...own.values()].flat();
  if (written.length === 0) return [];
  const byBean = conditionsByBean(own);
  const labelled = new Map<string, Conditions>([...byBean.values()].map((each) => [describeConditions(each), each]));
  const keys = new Map(written.map(({ key, location }) => [key, location]));
  const given: Expression[] = [
    arrayOf([...keys.keys()].map(literal)),
    readKeysFirst(draft, keys, `@${ANNOTATION}`),
    {
      kind: "object",
      entries: [...labelled].map(([label, lists]) => [
        label,
        arrayOf(lists.map((list) => arrayOf(list.map(conditionValue)))),
      ]),
    },
  ];
  const decider = Object.assign(addInfrastructure(draft, "conditions", UNKNOWN, deciding(given)), { first: true });
  Object.assign(decisions.of(draft), { bean: decider, given });
  for (const [bean, conditions] of byBean)
    Object.assign(bean, { conditions, presence: memberOf(beanValue(decider), describeConditions(conditions)) });
  return [...byBean.keys()];
}

function needValue({ point, holder, winners }: Match): Expression {
  const labelOf = ({ conditions }: BeanDefinition): Expression | undefined =>
    conditions && literal(describeConditions(conditions));
  return objectOf({
    holder: labelOf(holder!),
    anyOf: arrayOf(winners.map((bean) => labelOf(bean)!)),
    message: literal(describeLack(point, winners)),
  });
}

/** Adds the points that need one of several values, which are known once all are matched. */
export function settleConditions(plans: readonly ContextPlan[]): LateValues {
  return new Map(
    plans.flatMap((plan) => {
      const { bean, given } = decisions.ofPlan(plan) ?? {};
      // A parent's beans are decided by the parent, and checked where they are injected.
      const needs = plan.matches.filter(
        ({ needsOneAtStart, holder, winners }) =>
          needsOneAtStart && plan.live.has(holder!) && winners.every(({ presence }) => presence),
      );
      return bean && needs.length > 0 ? [[bean, deciding([...given!, arrayOf(needs.map(needValue))])] as const] : [];
    }),
  );
}
