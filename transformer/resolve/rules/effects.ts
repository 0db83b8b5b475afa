// An annotation that is well placed still does nothing if no context builds its class, or if nothing reads it.
import type { Report } from "../../diagnostics/diagnostic.js";
import type { BeanDefinition } from "../../model/beans.js";
import { lineageOf, supertypeOf } from "../../model/classes.js";
import { annotationNamed, classOf, listOf } from "../../model/constants.js";
import type { Annotation, Constant, Returned, Type, TypeDeclaration } from "../../model/declarations.js";
import { contains, isTestFile } from "../../model/location.js";
import { once } from "../../model/once.js";
import type { ContextPlan, PlannedContext } from "../../model/plan.js";
import { typesOf } from "../../model/products.js";
import type { Project } from "../../model/project.js";
import { ours, rawType, unionMembers } from "../../model/types.js";
import { hasStereotype, productTypeOf } from "../beans/definitions.js";
import { reachable } from "../graph/components.js";
import { placesOf, type PlacementRule } from "../places.js";
import { covers } from "./placement.js";

/** Other programs start the contexts that have its classes. */
function isLibrary(project: Project, contexts: readonly PlannedContext[]): boolean {
  const { directory, declaration } = project.settings;
  const own = project.packageOf(`${directory}/package.json`);
  if (own?.folder === directory && (own.exports ?? own.types) !== undefined) return true;
  return declaration && contexts.every(({ request }) => isTestFile(request.location.file));
}

function classesOf(type: Type): TypeDeclaration[] {
  return unionMembers(type)
    .flatMap(lineageOf)
    .map(({ declaration }) => declaration);
}

/** The classes of a bean's instances. One that the wiring cannot name has a warning of its own. */
function classesBehind({ type, product }: Pick<BeanDefinition, "type" | "product">): TypeDeclaration[] {
  return [type, ...typesOf({ type, product }), ...(product?.unnameable ?? [])].flatMap(classesOf);
}

/** The classes that a profile left out or an instance replaced, which are beans when the program is started otherwise. */
function leftOutOf({ inactive, beans }: ContextPlan): TypeDeclaration[] {
  return [...inactive, ...beans.flatMap(({ replaced }) => replaced ?? [])].flatMap(classesBehind);
}

function typesIn(returned: Returned): Type[] {
  if (returned.kind === "self-call") return returned.gives.flatMap(typesIn);
  return returned.kind === "plain" ? [] : [returned.type];
}

/** The classes that one which is left out would have imported or made, which no plan shows. */
function broughtBy(declaration: TypeDeclaration): TypeDeclaration[] {
  const imports = declaration.annotations.filter(({ definition }) => definition.key === ours("Import"));
  const imported = imports.flatMap((each) => each.arguments.flatMap(listOf)).flatMap((each) => classOf(each) ?? []);
  const made = declaration.methods
    .filter((method) => annotationNamed(method, "Bean"))
    .flatMap(({ returns, returned = [] }) => [productTypeOf(returns), ...returned.flatMap(typesIn)]);
  // What a `FactoryBean` makes is among its type arguments.
  const produced = supertypeOf(rawType(declaration), ours("FactoryBean"))?.arguments ?? [];
  return [...imported.map(rawType), ...made, ...produced].flatMap(classesOf);
}

/** It is made by a function that starts no context, so it is a base class wherever that function is applied. */
function isMixin({ reference: { placement } }: TypeDeclaration, contexts: readonly PlannedContext[]): boolean {
  if (placement.kind === "block") return !contexts.some(({ request }) => contains(placement.block, request.location));
  return placement.kind === "unreachable";
}

function isMarker({ definition: { madeBy } }: Annotation): boolean {
  return madeBy?.key === ours("annotation") && madeBy.arguments.length === 0;
}

/** The annotations that a value names, as a scan's filters do. */
function keysIn(constant: Constant): string[] {
  if (constant.kind === "annotation") return [constant.annotation.definition.key];
  if (constant.kind === "array") return constant.elements.flatMap(keysIn);
  return constant.kind === "object" ? [...constant.properties.values()].flatMap(keysIn) : [];
}

function annotationsIn(declaration: TypeDeclaration): Annotation[] {
  return placesOf(declaration).flatMap(({ subject }) => subject.annotations.filter((each) => each.definition.erased));
}

export function checkEffects(
  project: Project,
  table: readonly PlacementRule[],
  contexts: readonly PlannedContext[],
  report: Report,
): void {
  const plans = contexts.flatMap(({ variants }) => variants);
  const built = new Set(
    plans.flatMap(({ beans }) => beans.filter(({ role }) => role === "declared").flatMap(classesBehind)),
  );
  const unbuilt = (all: TypeDeclaration[]): TypeDeclaration[] => all.filter((each) => !built.has(each));
  const leftOut = reachable(unbuilt(plans.flatMap(leftOutOf)), (each) => unbuilt(broughtBy(each)));
  const isLeftOut = (name: string): boolean => [...leftOut].some((each) => annotationNamed(each, name));
  const supplied = new Set(
    plans.flatMap(({ beans }) =>
      beans.filter(({ role }) => role === "supplied").flatMap(({ type }) => classesOf(type)),
    ),
  );
  // A scan or a file that is left out might have brought any class, and a pointcut might have read any marker.
  if (isLibrary(project, contexts) || ["ComponentScan", "ImportResource"].some(isLeftOut)) return;
  const lacksPointcuts = isLeftOut("Aspect");

  const classes = project.modules.flatMap((module) => module.classes);
  const annotated = classes.filter(({ location }) => project.module(location.file)!.outline.annotations.length > 0);
  const bases = once(() => new Set(classes.flatMap((each) => classesOf(rawType(each)).slice(1))));
  const named = once(() => new Set(annotated.flatMap(annotationsIn).flatMap((each) => each.arguments.flatMap(keysIn))));

  function isUnread(marker: Annotation, beside: readonly Annotation[]): boolean {
    // What it is part of may be the one that is read.
    const written = beside.filter(({ location }) => location.start === marker.location.start);
    return !written.some((each) => project.markersRead.has(each) || named().has(each.definition.key));
  }

  function needsBean(annotation: Annotation, owner: TypeDeclaration): boolean {
    const rules = table.filter((rule) => covers(rule, annotation));
    const needs = rules.find((rule) => rule.needs)?.needs;
    // Whoever leaves a class with a stereotype out of every context, or supplies an instance as it is, means to.
    const isMeant = hasStereotype(owner) || supplied.has(owner);
    return needs === "weaving" || (rules.length > 0 && needs === undefined && !isMeant);
  }

  for (const owner of annotated.filter((each) => !leftOut.has(each))) {
    const annotations = annotationsIn(owner);
    const unread = annotations.filter((each) => !lacksPointcuts && isMarker(each) && isUnread(each, annotations));
    const lost = built.has(owner)
      ? unread
      : annotations.filter((each) => unread.includes(each) || needsBean(each, owner));
    // A base class has its effect through those that extend it.
    if (lost.length === 0 || owner.abstract || bases().has(owner) || isMixin(owner, contexts)) continue;
    if (built.has(owner)) {
      for (const { definition, location } of lost) {
        report("unread-annotation", location, `No pointcut or scan of any context reads this @${definition.name}.`);
      }
    } else {
      const { definition, location } = lost[0]!;
      const remedy = hasStereotype(owner) ? "Scan its folder or `@Import` it, and get it from the context." : undefined;
      report("unbuilt-class", location, `${owner.name} has @${definition.name}, but is in no context.`, { remedy });
    }
  }
}
