// A factory that gives `null` or `undefined` provides no bean, which only the run can tell.
import type { BeanDefinition, Expression, InjectionPoint } from "../../model/beans.js";
import { callOf, literal, wiringHelper } from "../../model/expressions.js";
import { isNullish, unionMembers } from "../../model/types.js";

function mayBeAbsent({ type }: BeanDefinition): boolean {
  return unionMembers(type).some(isNullish);
}

export function requiredBy({ label, type }: InjectionPoint, value: Expression): Expression {
  if (value.kind !== "bean" || !mayBeAbsent(value.bean) || type.kind === "unknown") return value;
  return callOf(wiringHelper("required"), literal(value.bean.name), literal(label), value);
}

export function presentOnly(beans: readonly BeanDefinition[], collection: Expression): Expression {
  return beans.some(mayBeAbsent) ? callOf(wiringHelper("withoutAbsent"), collection) : collection;
}
