import type { BeanDefinition, Expression } from "./beans.js";
import type { Edge } from "./plan.js";
import { mapLayer } from "./weave.js";

/** Visits every expression of a bean, with when and why it is evaluated. */
export function eachExpression(
  bean: BeanDefinition,
  visit: (expression: Expression, kind: Edge["kind"], use: Edge["use"]) => void,
): void {
  const { creation } = bean;
  for (const expression of bean.dependsOn) visit(expression, "constructor", "order");
  if (creation.kind === "method") visit(creation.on, "constructor", "value");
  if (creation.kind === "product") visit({ kind: "bean", bean: creation.factory }, "constructor", "value");
  if (creation.kind === "expression") visit(creation.value, "constructor", "value");
  for (const given of "arguments" in creation ? creation.arguments : []) visit(given, "constructor", "value");
  for (const member of bean.injections) {
    const parts = member.kind === "assign" ? [member.value] : member.arguments;
    for (const part of member.kind === "apply" ? [member.callee, ...parts] : parts) visit(part, "member", "value");
  }
  if (bean.presence) visit(bean.presence, "constructor", "order");
  for (const { provider } of bean.lookupMethods) visit(provider, "member", "value");
  for (const layer of bean.woven.flatMap((woven) => woven.layers)) {
    mapLayer(layer, (part) => (visit(part, "member", "aspect" in layer ? "aspect" : "layer"), part));
    if (!("aspect" in layer)) continue;
    for (const part of [layer.annotation ?? [], layer.errorClasses].flat()) visit(part, "member", "layer");
  }
}
