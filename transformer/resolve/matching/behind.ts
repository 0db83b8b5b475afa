// A product also has the types that all its classes have, whatever its factory is declared with. It comes after every
// bean that declares such a type, so it takes nothing away from them.
import type { BeanDefinition, Expression } from "../../model/beans.js";
import type { Type } from "../../model/declarations.js";
import { walk } from "../../model/expressions.js";
import { withoutNullish } from "../../model/types.js";
import { reachable } from "../graph/components.js";
import type { BeanIndex } from "./bean-index.js";
import { isA, isNameless } from "./fit.js";
import { collectionOf } from "./wrappers.js";

/** Whether a product has the type by its classes alone. */
export function isBehind({ type, product }: BeanDefinition, wanted: Type): boolean {
  if (!product?.classes.length || isNameless(wanted)) return false;
  return product.classes.every((made) => isA(made, wanted)) && !isA(type, wanted);
}

/** The beans that may have to exist before this one can be made. Its points need not be matched yet. */
function needsOf(index: BeanIndex, { creation }: BeanDefinition): BeanDefinition[] {
  if (creation.kind === "product") return [creation.factory];
  const found: BeanDefinition[] = [];
  const given: readonly Expression[] = "arguments" in creation ? creation.arguments : [];
  for (const value of creation.kind === "method" ? [creation.on, ...given] : given) {
    walk(value, (part, deferred) => {
      if (part.kind === "bean" && !deferred) found.push(part.bean);
      if (part.kind !== "injection") return;
      const type = withoutNullish(part.point.type);
      found.push(...index.declaring(collectionOf(type)?.element ?? type));
    });
  }
  return found;
}

/** Whether giving `bean` to the constructor or factory of `holder` may close a cycle. */
export function mayNeed(index: BeanIndex, bean: BeanDefinition, holder: BeanDefinition): boolean {
  return reachable([bean], (each) => needsOf(index, each)).has(holder);
}
