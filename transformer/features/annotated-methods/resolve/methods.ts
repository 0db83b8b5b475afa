// Finds the methods that a request asks for, and builds their list.
import type { BeanDefinition, Expression } from "../../../model/beans.js";
import { accessName, lineageOf, methodsOf } from "../../../model/classes.js";
import type { Annotated, Annotation, Method, ProductCase, Type } from "../../../model/declarations.js";
import { arrayOf, callOf, constantValue, literal, onlyIf, wiringHelper } from "../../../model/expressions.js";
import { casesOf } from "../../../model/products.js";
import { displayType } from "../../../model/types.js";
import type { Draft } from "../../../resolve/draft.js";
import { mayBeAbsent } from "../../../resolve/matching/absence.js";
import { inOrder } from "../../../resolve/matching/wrappers.js";
import { checkProducts, hiddenBy, type ProductRule } from "../../../resolve/weave/products.js";
import { methodLabel, returnsPromise } from "../../../resolve/weave/targets.js";
import type { Request } from "./request.js";
import { misfitOf } from "./signatures.js";

interface Found {
  readonly bean: BeanDefinition;
  readonly type: Type;
  /** For a product, the one case that has the method. */
  readonly only: ProductCase | undefined;
  readonly method: Method;
  readonly annotation: Annotation;
}

/** Those on the nearest declaration that has any. */
function nearest(declarations: readonly Annotated[], key: string | undefined): Annotation[] {
  const own = ({ annotations }: Annotated): Annotation[] =>
    annotations.filter(({ definition }) => definition.key === key);
  return declarations.map(own).find((found) => found.length > 0) ?? [];
}

function foundIn(bean: BeanDefinition, key: string | undefined): Found[] {
  return casesOf(bean).flatMap(({ type, only }) =>
    methodsOf(type).flatMap(({ member: method, overridden }) =>
      nearest([method, ...overridden], key).map((annotation) => ({ bean, type, only, method, annotation })),
    ),
  );
}

/** A bean that a factory only hands on is listed under its own name. */
function isRepeated({ bean, annotation }: Found, all: readonly Found[]): boolean {
  const handsOn = (each: BeanDefinition): boolean => Boolean(each.product?.handsOn.length);
  return handsOn(bean) && all.some((other) => other.annotation === annotation && !handsOn(other.bean));
}

function check({ report }: Draft, { point, signature }: Request, { method, annotation }: Found): void {
  const notes = [{ label: "asked for by", text: point.label, location: point.location }];
  const subject = `${methodLabel(method)} has @${annotation.definition.name}`;
  if (method.static || method.computed) {
    const problem = method.static ? "is static" : "has a computed name";
    return report("method-mismatch", method.location, `${subject}, but ${problem}.`, { notes });
  }
  const misfit = misfitOf(method, signature);
  if (!misfit) return;
  const message = `${subject}, but ${misfit.isCertain ? "does not" : "may not"} fit ${displayType(signature)}: ${misfit.text}.`;
  const remedy = misfit.isCertain ? undefined : "Write both signatures out, without type parameters.";
  report(misfit.isCertain ? "method-mismatch" : "uncertain-match", method.location, message, { notes, remedy });
}

function argumentOf({ project }: Draft, annotation: Annotation): Expression {
  project.markersRead.noteUse(annotation);
  const [first] = annotation.arguments;
  return first ? constantValue(first) : literal(undefined);
}

/** Where only the run knows what a factory gave, the test of that. */
function testOf({ bean, only }: Found, instance: Expression): Expression | undefined {
  if (!only && !mayBeAbsent(bean)) return bean.presence;
  const classOf = ({ made }: ProductCase): Expression[] =>
    made ? [{ kind: "reference", reference: made.declaration.reference }] : [];
  const earlier = only ? bean.product!.cases.slice(0, bean.product!.cases.indexOf(only)) : [];
  return callOf(wiringHelper("isOfCase"), instance, arrayOf(earlier.flatMap(classOf)), ...(only ? classOf(only) : []));
}

function entryOf(draft: Draft, { point, onClass }: Request, found: Found): Expression {
  const { bean, type, method, annotation } = found;
  const instance: Expression = {
    kind: "bean",
    bean,
    point,
    reason: `it has a method with @${annotation.definition.name}`,
  };
  const waits = returnsPromise(method) && (bean.scope !== "singleton" || bean.lazy === true);
  const look = callOf(
    wiringHelper("provider"),
    { kind: "context" },
    { kind: "deferred", body: instance, async: waits },
  );
  const classes = lineageOf(type).map(({ declaration }) => declaration);
  const ofClass = onClass.flatMap(([name, key]) =>
    nearest(classes, key)
      .slice(0, 1)
      .map((each) => [name, argumentOf(draft, each)] as const),
  );
  return onlyIf(testOf(found, instance), {
    kind: "object",
    entries: [
      ["beanName", literal(bean.name)],
      ["name", literal(method.name)],
      ["annotation", argumentOf(draft, annotation)],
      ["classAnnotations", { kind: "object", entries: ofClass }],
      ["invoke", callOf(wiringHelper(waits ? "asyncInvoker" : "invoker"), look, literal(accessName(method)))],
    ],
  });
}

/** A product that cannot be followed to its class is listed by its declared type, which may lack the annotation. */
function hiddenMethods({ key }: Request): ProductRule {
  return {
    diagnostic: "hidden-annotation",
    lostIn(bean, made) {
      const hidden = hiddenBy(bean, made);
      const listed = new Set(foundIn(bean, key).map(({ method }) => method.name));
      const lost = methodsOf(made).flatMap(({ member, overridden }) =>
        hidden.includes(member.owner) && !listed.has(member.name)
          ? nearest([member, ...overridden], key).map(({ definition }) => `the @${definition.name} of ${member.name}`)
          : [],
      );
      return lost.slice(0, 1);
    },
  };
}

export function methodsFor(draft: Draft, request: Request): Expression {
  const beans = inOrder(draft.beans.filter(({ role, hidden }) => role !== "infrastructure" && !hidden));
  const all = beans.flatMap((bean) => foundIn(bean, request.key));
  const listed = all.filter((found) => !isRepeated(found, all));
  for (const found of listed) check(draft, request, found);
  checkProducts(draft.project, beans, hiddenMethods(request), draft.report);
  const entries = listed.map((found) => entryOf(draft, request, found));
  const list = arrayOf(entries);
  return entries.some(({ kind }) => kind === "logical") ? callOf(wiringHelper("withoutAbsent"), list) : list;
}
