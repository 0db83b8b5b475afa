// The advice that `@Aspect` classes give.
import type { BeanDefinition } from "../../../model/beans.js";
import { lineageOf, methodsOf } from "../../../model/classes.js";
import { annotationNamed, inheritedAnnotation, numberOf } from "../../../model/constants.js";
import type { Annotated, Annotation, Type } from "../../../model/declarations.js";
import type { AdviceKind } from "../../../model/layers.js";
import { certainTypeOf } from "../../../model/products.js";
import type { Project } from "../../../model/project.js";
import { ours, withoutNullish } from "../../../model/types.js";
import type { AdviceDefinition } from "../model.js";
import { pointcutIn } from "../pointcuts/sources.js";

/** The annotation of each kind of advice. Within one aspect, the first is outermost. */
export const ADVICE_NAMES: Readonly<Record<AdviceKind, string>> = {
  around: "Around",
  before: "Before",
  after: "After",
  "after-returning": "AfterReturning",
  "after-throwing": "AfterThrowing",
};

const KINDS = Object.keys(ADVICE_NAMES) as AdviceKind[];
const KIND_BY_KEY = new Map(KINDS.map((kind) => [ours(ADVICE_NAMES[kind]), kind]));

export function adviceAnnotationsOf({ annotations }: Annotated): Annotation[] {
  return annotations.filter(({ definition }) => KIND_BY_KEY.has(definition.key));
}

export function isAspectType(type: Type): boolean {
  return lineageOf(withoutNullish(type)).some(({ declaration }) => annotationNamed(declaration, "Aspect"));
}

/** An aspect that is handed on gives its advice under its own name. */
export function isAspectBean(bean: BeanDefinition): boolean {
  return !bean.product?.handsOn.length && isAspectType(certainTypeOf(bean));
}

/** An override takes over the advice of the method that it replaces, unless it declares its own. */
export function adviceOf(project: Project, bean: BeanDefinition): AdviceDefinition[] {
  const type = certainTypeOf(bean);
  const owner = lineageOf(type)[0]!.declaration;
  return methodsOf(type).flatMap((inherited) => {
    const { member: method, overridden } = inherited;
    const annotations = [method, ...overridden].map(adviceAnnotationsOf).find((found) => found.length > 0);
    if (!annotations || method.static || method.computed) return [];
    const order = numberOf(inheritedAnnotation(inherited, "Order")?.arguments[0]);
    return annotations.flatMap(({ definition, arguments: [text], location }) => {
      const pointcut = pointcutIn(project, text, location.file, owner);
      return pointcut ? [{ kind: KIND_BY_KEY.get(definition.key)!, method, pointcut, order, location }] : [];
    });
  });
}

/** Advice of one kind runs in written order, so of two that run afterwards, the first is further in. */
export function outermostFirst(advice: readonly AdviceDefinition[]): AdviceDefinition[] {
  return KINDS.flatMap((kind) => {
    const same = advice.filter((each) => each.kind === kind);
    return kind.startsWith("after") ? same.reverse() : same;
  });
}
