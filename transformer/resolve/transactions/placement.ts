// Transactions that are asked for where none would ever begin.
import type { Report } from "../../diagnostics/diagnostic.js";
import type { BeanDefinition } from "../../model/beans.js";
import { lineageOf, methodsOf, supertypesOf } from "../../model/classes.js";
import { annotationNamed, annotationsNamed, inheritedAnnotation } from "../../model/constants.js";
import type { Method, TypeDeclaration } from "../../model/declarations.js";
import { groupBy } from "../../model/groups.js";
import { displayType, rawType, withoutNullish } from "../../model/types.js";
import type { Place } from "../rules/placement.js";
import { methodLabel } from "../weave/targets.js";

export function reportObstacle(report: Report, method: Method, obstacle: string): void {
  report("not-weavable", method.location, `${methodLabel(method)} cannot have a transaction: ${obstacle}.`);
}

function checkTransactional(place: Place, report: Report): void {
  const [annotation, second] = annotationsNamed(place.subject, "Transactional");
  if (!annotation) return;
  if (second)
    report("bad-transaction", second.location, "@Transactional is given twice.", { remedy: "Keep one of the two." });
  if (place.kind === "class") return;
  if (place.kind !== "method") {
    const message = "Only a method, or a field whose initialiser is written as a function, can have a transaction.";
    report("not-weavable", annotation.location, message, {
      remedy: "Move it to an `async` method. A field such as `f = wrap(() => this.save())` can call that method.",
    });
  } else if (annotationNamed(place.subject, "Bean")) {
    report("misplaced-annotation", annotation.location, "@Transactional means nothing on a @Bean method.", {
      remedy: `To give its product transactions, use \`@TransactionRules\` with the pointcut \`bean(${place.subject.name})\`.`,
    });
  } else if (place.subject.static) reportObstacle(report, place.subject, "it is static");
  else if (place.subject.visibility === "#private") reportObstacle(report, place.subject, "it is #private");
}

/** Holds whether or not a context has the class. */
export function checkPlacement(place: Place, report: Report): void {
  function refuse(name: string, where: string): void {
    for (const { location } of annotationsNamed(place.subject, name)) {
      report("misplaced-annotation", location, `@${name} means nothing here.`, { remedy: `It belongs on ${where}.` });
    }
  }
  checkTransactional(place, report);
  if (place.kind !== "class")
    for (const name of ["TransactionRules", "EnableTransactionManagement"]) refuse(name, "a class");
  if (place.kind !== "method" || place.subject.static || place.subject.computed)
    refuse("TransactionalEventListener", "an instance method");
}

/** The method or class that asks for a transaction which `bean`, typed by a supertype of `declaration`, does not get. */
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
