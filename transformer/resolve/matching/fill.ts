import type { BeanDefinition, Creation, Expression, MemberInjection } from "../../model/beans.js";
import { mapLayer } from "../../model/weave.js";
import type { Matcher } from "./matcher.js";

function fillCreation(creation: Creation, fill: (expression: Expression) => Expression): Creation {
  if (creation.kind === "constructor") {
    return { kind: creation.kind, declaration: creation.declaration, arguments: creation.arguments.map(fill) };
  }
  if (creation.kind === "method")
    return { ...creation, on: fill(creation.on), arguments: creation.arguments.map(fill) };
  return creation.kind === "expression" ? { ...creation, value: fill(creation.value) } : creation;
}

/** Whether the conditional beans among an optional member's values all exist. */
function testFor(values: readonly Expression[]): Expression | undefined {
  const operands = values.flatMap((value) => (value.kind === "logical" && value.presentIf) || []);
  return operands.length > 1 ? { kind: "logical", operator: "&&", operands } : operands[0];
}

/** Nothing, where an optional member gets no value. */
function fillMember(member: MemberInjection, fill: (expression: Expression) => Expression): MemberInjection[] {
  if (member.kind === "assign") {
    const value = fill(member.value);
    return value.kind === "absent" ? [] : [{ ...member, value, when: testFor([value]) }];
  }
  const given = member.arguments.map(fill);
  if (member.kind === "apply") return [{ ...member, callee: fill(member.callee), arguments: given }];
  if (!member.optional) return [{ ...member, arguments: given }];
  return given.some((value) => value.kind === "absent") ? [] : [{ ...member, arguments: given, when: testFor(given) }];
}

/** With the arguments of the first overload for which every bean is there. */
function withOverload(matcher: Matcher, bean: BeanDefinition): Creation {
  const { creation } = bean;
  if (creation.kind !== "constructor" || !creation.otherwise?.length) return creation;
  const found = [creation.arguments, ...creation.otherwise].find((given) => {
    const trial = matcher.tentative();
    for (const value of given) trial.fill(value, bean, "construction");
    return trial.failures.every(({ problem }) => problem === "ambiguous");
  });
  return { ...creation, arguments: found ?? creation.arguments };
}

/** Matches whatever a bean still asks for. */
export function fillBean(matcher: Matcher, bean: BeanDefinition): void {
  const early = (expression: Expression): Expression => matcher.fill(expression, bean, "construction");
  const member = (expression: Expression): Expression => matcher.fill(expression, bean, "member");
  const later = (expression: Expression): Expression => matcher.fill(expression, bean);
  bean.dependsOn = bean.dependsOn.map(later);
  bean.creation = fillCreation(withOverload(matcher, bean), early);
  bean.injections = bean.injections.flatMap((each) => fillMember(each, member));
  bean.lookupMethods = bean.lookupMethods.map(({ name, provider }) => ({ name, provider: later(provider) }));
  for (const woven of bean.woven) woven.layers = woven.layers.map((layer) => mapLayer(layer, later));
}
