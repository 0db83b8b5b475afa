// Transactions that are asked for where none would ever begin.
import type { Report } from "../../diagnostics/diagnostic.js";
import type { BeanDefinition } from "../../model/beans.js";
import { lineageOf, methodsOf, supertypesOf } from "../../model/classes.js";
import { annotationNamed, annotationsNamed, inheritedAnnotation } from "../../model/constants.js";
import type { Method, TypeDeclaration } from "../../model/declarations.js";
import { groupBy } from "../../model/groups.js";
import { displayType, rawType, withoutNullish } from "../../model/types.js";
import { methodLabel } from "../weave/targets.js";

export function reportObstacle(report: Report, method: Method, obstacle: string): void {
  report("not-weavable", method.location, `${methodLabel(method)} cannot have a transaction: ${obstacle}.`);
}

/** Holds whether or not a context has the class. */
export function checkPlacement(declaration: TypeDeclaration, report: Report): void {
  const { name, methods, fields } = declaration;
  for (const subject of [declaration, ...methods]) {
    const [, second] = annotationsNamed(subject, "Transactional");
    if (second)
      report("bad-transaction", second.location, `${subject.name} is @Transactional twice.`, {
        remedy: "Keep one of the two.",
      });
  }
  for (const method of methods) {
    const annotation = annotationNamed(method, "Transactional");
    if (!annotation) continue;
    if (annotationNamed(method, "Bean")) {
      report("misplaced-annotation", annotation.location, "@Transactional means nothing on a @Bean method.", {
        remedy: `To give its product transactions, use \`@TransactionRules\` with the pointcut \`bean(${method.name})\`.`,
      });
    } else if (method.static) reportObstacle(report, method, "it is static");
    else if (method.visibility === "#private") reportObstacle(report, method, "it is #private");
  }
  for (const field of fields.filter((each) => annotationNamed(each, "Transactional"))) {
    if (methods.some(({ location }) => location.start === field.location.start)) continue;
    report("not-weavable", field.location, `${name}.${field.name} cannot have a transaction: it is no method.`);
  }
}

/** The declaration of a class's own that asks for a transaction and that `bean`, typed by a supertype, does not show. */
function hiddenBy(bean: BeanDefinition, declaration: TypeDeclaration): string | undefined {
  const shown = new Set(lineageOf(withoutNullish(bean.type)).map((type) => type.declaration));
  const hidden = lineageOf(rawType(declaration))
    .map((type) => type.declaration)
    .filter((each) => !shown.has(each));
  const woven = bean.woven.filter(({ layers }) => layers.some(({ kind }) => kind === "enclose"));
  const method = methodsOf(rawType(declaration)).find(
    (each) =>
      inheritedAnnotation(each, "Transactional") && !woven.some(({ method }) => method.name === each.member.name),
  );
  if (method) return methodLabel(method.member);
  return woven.length > 0 ? undefined : hidden.find((each) => annotationNamed(each, "Transactional"))?.name;
}

/** A product is woven by its declared type, so the annotations of the class behind it would be lost without a word. */
export function checkProducts(
  classes: readonly TypeDeclaration[],
  beans: readonly BeanDefinition[],
  report: Report,
): void {
  const products = beans.filter(
    ({ role, creation }) => role === "declared" && ["method", "product"].includes(creation.kind),
  );
  if (products.length === 0) return;
  const beanClasses = new Set(
    beans.flatMap(({ type }) => lineageOf(withoutNullish(type)).map((each) => each.declaration)),
  );
  const byType = groupBy(products, ({ type }) => lineageOf(withoutNullish(type))[0]?.declaration);
  for (const declaration of classes.filter((each) => !each.abstract && !beanClasses.has(each))) {
    for (const bean of supertypesOf(rawType(declaration)).flatMap((type) => byType.get(type.declaration) ?? [])) {
      const hidden = hiddenBy(bean, declaration);
      if (!hidden) continue;
      const message = `${bean.name} is typed ${displayType(bean.type)}. If it is a ${declaration.name}, the @Transactional of ${hidden} has no effect.`;
      report("hidden-transactional", bean.location, message);
    }
  }
}
