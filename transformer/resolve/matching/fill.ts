import type { BeanDefinition, Creation, Expression, MemberInjection } from "../../model/beans.js";
import { mapLayer } from "../../model/weave.js";
import type { Matcher } from "./matcher.js";

function fillCreation(creation: Creation, fill: (expression: Expression) => Expression): Creation {
  if (creation.kind === "constructor") return { ...creation, arguments: creation.arguments.map(fill) };
  if (creation.kind === "method")
    return { ...creation, on: fill(creation.on), arguments: creation.arguments.map(fill) };
  return creation.kind === "expression" ? { ...creation, value: fill(creation.value) } : creation;
}

/** Nothing, where an optional member gets no value. */
function fillMember(member: MemberInjection, fill: (expression: Expression) => Expression): MemberInjection[] {
  if (member.kind === "assign") {
    const value = fill(member.value);
    return value.kind === "absent" ? [] : [{ ...member, value }];
  }
  const given = member.arguments.map(fill);
  if (member.kind === "apply") return [{ ...member, callee: fill(member.callee), arguments: given }];
  return member.optional && given.some((value) => value.kind === "absent") ? [] : [{ ...member, arguments: given }];
}

/** Matches whatever a bean still asks for. */
export function fillBean(matcher: Matcher, bean: BeanDefinition): void {
  const early = (expression: Expression): Expression => matcher.fill(expression, bean, true);
  const later = (expression: Expression): Expression => matcher.fill(expression, bean);
  bean.dependsOn = bean.dependsOn.map(later);
  bean.creation = fillCreation(bean.creation, early);
  bean.injections = bean.injections.flatMap((member) => fillMember(member, later));
  bean.lookupMethods = bean.lookupMethods.map(({ name, provider }) => ({ name, provider: later(provider) }));
  for (const woven of bean.woven) woven.layers = woven.layers.map((layer) => mapLayer(layer, later));
}
