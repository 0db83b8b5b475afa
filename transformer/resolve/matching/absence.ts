// A factory that gives `null` or `undefined` provides no bean, nor does one whose conditions fail. Only the run can tell.
import type { BeanDefinition, Expression, InjectionPoint } from "../../model/beans.js";
import { beanValue, callOf, literal, wiringHelper } from "../../model/expressions.js";
import { isNullish, unionMembers } from "../../model/types.js";

export function mayBeAbsent({ type }: BeanDefinition): boolean {
  return unionMembers(type).some(isNullish);
}

/** For a conditional bean, what is `undefined` where it is left out. */
export function presenceOf(bean: BeanDefinition): Expression | undefined {
  return bean.presence ?? (bean.conditions && beanValue(bean));
}

export function requiredBy({ label, type }: InjectionPoint, value: Expression): Expression {
  const choices = value.kind === "logical" && value.operator === "??" ? value.operands : [value];
  const absent = choices.findLast((each) => each.kind === "bean" && mayBeAbsent(each.bean));
  if (absent?.kind !== "bean" || type.kind === "unknown") return value;
  return callOf(wiringHelper("required"), literal(absent.bean.name), literal(label), value);
}

export function presentOnly(beans: readonly BeanDefinition[], collection: Expression): Expression {
  return beans.some((bean) => mayBeAbsent(bean) || bean.conditions)
    ? callOf(wiringHelper("withoutAbsent"), collection)
    : collection;
}
