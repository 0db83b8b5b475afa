// The methods that the context itself calls.
import type { BeanDefinition } from "../../../model/beans.js";
import { methodsOf, type Inherited } from "../../../model/classes.js";
import { annotationsNamed } from "../../../model/constants.js";
import type { Annotation, Method, ProductCase } from "../../../model/declarations.js";
import { casesOf } from "../../../model/products.js";
import type { Draft } from "../../../resolve/draft.js";

export interface AnnotatedMethod extends Inherited<Method> {
  readonly bean: BeanDefinition;
  readonly annotation: Annotation;
  /** Where only some of a product's cases have it, those. */
  readonly only: readonly ProductCase[] | undefined;
}

/** An override keeps the annotations of what it overrides, unless it has its own. */
function annotationsOf({ member, overridden }: Inherited<Method>, name: string): Annotation[] {
  return [member, ...overridden].map((each) => annotationsNamed(each, name)).find((all) => all.length > 0) ?? [];
}

function methodsIn(bean: BeanDefinition, name: string): AnnotatedMethod[] {
  const cases = casesOf(bean);
  const found = new Map<Annotation, { method: Inherited<Method>; having: ProductCase[] }>();
  for (const { type, only } of cases) {
    for (const method of methodsOf(type).filter(({ member }) => !member.static)) {
      for (const annotation of annotationsOf(method, name)) {
        if (!found.has(annotation)) found.set(annotation, { method, having: [] });
        if (only) found.get(annotation)!.having.push(only);
      }
    }
  }
  return Array.from(found, ([annotation, { method, having }]) => {
    const only = having.length > 0 && having.length < cases.length ? having : undefined;
    return { ...method, bean, annotation, only };
  });
}

/** One for each bean and use of the annotation. A factory that hands on another bean adds none. */
export function annotatedMethods(draft: Draft, name: string): AnnotatedMethod[] {
  const all = draft.beans.filter(({ role }) => role === "declared").flatMap((bean) => methodsIn(bean, name));
  const handsOn = ({ bean }: AnnotatedMethod): boolean => (bean.product?.handsOn.length ?? 0) > 0;
  return all.filter(
    (each) => !handsOn(each) || !all.some((other) => other.annotation === each.annotation && !handsOn(other)),
  );
}
