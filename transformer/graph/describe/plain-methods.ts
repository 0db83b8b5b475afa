import type { Compilation } from "../../compilation.js";
import type { BeanDefinition } from "../../model/beans.js";
import { methodsOf } from "../../model/classes.js";
import { typesOf } from "../../model/products.js";
import type { Graph } from "../data.js";
import type { PlainMethod } from "../why.js";
import { sortedBeans } from "./graph.js";

function reasonFor(bean: BeanDefinition, name: string): string | undefined {
  const method = typesOf(bean)
    .flatMap(methodsOf)
    .find(({ member }) => member.name === name)?.member;
  if (!method) return undefined;
  if (method.static) return "a static method cannot be advised";
  if (method.visibility === "#private") return "a #private method cannot be advised";
  if (bean.role !== "declared") return "this context does not make the bean, and uses it as it is";
  if (bean.advice.length > 0) return "aspects are not advised";
  return "no pointcut, transaction or validation applies to it";
}

/** The graph lists only woven methods. `graph` must be the whole description of `compilation`. */
export function plainMethods({ contexts }: Compilation, graph: Graph): PlainMethod {
  const definitions = contexts.flatMap((planned) =>
    planned.variants.flatMap((plan) => sortedBeans(planned, plan).shown),
  );
  const beans = graph.contexts.flatMap((context) => context.beans);
  return (bean, name) => reasonFor(definitions[beans.indexOf(bean)]!, name);
}
