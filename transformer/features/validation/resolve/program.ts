// The rules of the program's classes, which all its contexts and calls share.
import type { Report } from "../../../diagnostics/diagnostic.js";
import { lineageOf } from "../../../model/classes.js";
import { classOf } from "../../../model/constants.js";
import type { AnnotationDefinition, TypeDeclaration } from "../../../model/declarations.js";
import type { Project } from "../../../model/project.js";
import { ours, rawType } from "../../../model/types.js";
import { placesOf } from "../../../resolve/places.js";
import { carriedRules, type Carried } from "./classes.js";
import { unitFactory, type Referable, type UnitFactory } from "./unit.js";
import { isRule, isRuleMark, isValidated } from "./written.js";

export interface ProgramRules {
  readonly project: Project;
  readonly newUnit: UnitFactory;
  /** Empty where the program writes no rule, so that no field's type is read for nothing. */
  readonly classes: readonly TypeDeclaration[];
  readonly carried: ReadonlyMap<TypeDeclaration, Carried>;
}

function writesRules(project: Project): boolean {
  const annotated = project.modules.filter(({ outline }) => outline.annotations.length > 0);
  const places = annotated.flatMap(({ classes }) => classes.flatMap(placesOf));
  return (
    places.some(({ subject }) => subject.annotations.some(isRule) || isValidated(subject)) ||
    project.markUses.some(({ mark }) => isRuleMark(mark)) ||
    ["validate", "bind", "schemaOf"].some((name) => project.callsOf(ours(name)).length > 0)
  );
}

export function programRules(project: Project, report: Report): ProgramRules {
  const newUnit = unitFactory(project, report);
  const classes = writesRules(project) ? project.modules.flatMap((module) => module.classes) : [];
  const carried = new Map<TypeDeclaration, Carried>();
  for (const declaration of classes) {
    const rules = carriedRules(declaration, newUnit);
    if (rules) carried.set(declaration, rules);
  }
  return { project, newUnit, classes, carried };
}

/** The constraints that a bean decides, each with its class, among `named` and the rules that those classes carry. */
export function beanConstraints(
  { carried }: ProgramRules,
  named: Iterable<Referable>,
): Map<AnnotationDefinition, TypeDeclaration> {
  const found = new Map<AnnotationDefinition, TypeDeclaration>();
  const reached = new Set(named);
  for (const each of reached) {
    if ("madeBy" in each) {
      const validator = classOf(each.madeBy?.arguments[0]);
      if (validator) found.set(each, validator);
    } else {
      const rules = lineageOf(rawType(each)).flatMap(({ declaration }) => carried.get(declaration) ?? []);
      for (const next of rules.flatMap((own) => [...own.named])) reached.add(next);
    }
  }
  return found;
}
