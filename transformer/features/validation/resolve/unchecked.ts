// Constraints that nothing would ever check.
import { supertypesOf } from "../../../model/classes.js";
import { annotationNamed } from "../../../model/constants.js";
import type { Method, TypeDeclaration } from "../../../model/declarations.js";
import { contains, type Location } from "../../../model/location.js";
import { once } from "../../../model/once.js";
import type { Project } from "../../../model/project.js";
import { promised, rawType, withoutNullish } from "../../../model/types.js";
import { argumentRules, hasMethodRules, resultRules } from "./methods.js";
import type { UnitFactory } from "./unit.js";
import { isRuleMark, isValidated } from "./written.js";

const keyOf = ({ file, start }: Location): string => `${file}:${start}`;

/** The types whose methods some `@Validated` bean has, and the names of methods that are `@Validated` alone. */
function coverageOf(classes: readonly TypeDeclaration[]): (method: Method) => boolean {
  const covered = new Set<string>();
  for (const declaration of classes) {
    const supertypes = supertypesOf(rawType(declaration)).map((supertype) => supertype.declaration);
    if (supertypes.some(isValidated)) for (const { key } of supertypes) covered.add(key);
    for (const method of supertypes.flatMap((owner) => (owner.external ? [] : owner.methods)).filter(isValidated)) {
      for (const { key } of supertypes) covered.add(`${key} ${method.name}`);
      if (!annotationNamed(method, "Bean")) continue;
      const product = withoutNullish(promised(method.returns) ?? method.returns);
      for (const supertype of supertypesOf(product)) covered.add(supertype.declaration.key);
    }
  }
  return ({ owner, name }) => covered.has(owner.key) || covered.has(`${owner.key} ${name}`);
}

/** Call it once the classes' rules and the calls are compiled, since it reports the marks that none of them used. */
export function checkUncheckedRules(project: Project, classes: readonly TypeDeclaration[], newUnit: UnitFactory): void {
  const { report, usedMarks } = newUnit;
  const isCovered = coverageOf(classes);
  const holders = new Set<string>();
  for (const declaration of classes) {
    for (const field of declaration.fields) if (!field.static && !field.computed) holders.add(keyOf(field.location));
    for (const method of declaration.methods.filter(hasMethodRules)) {
      for (const { location } of [method, ...method.parameters]) holders.add(keyOf(location));
      // Compiled for the errors alone, which must show whether or not a context has the bean.
      for (const compile of [argumentRules, resultRules]) compile([method], newUnit.trial(method.location));
      const label = `${declaration.name}.${method.name}`;
      const isForOthers = declaration.abstract && project.settings.declaration;
      if (method.static || method.visibility === "#private") {
        const reason = method.static ? "static" : "#private";
        report("not-weavable", method.location, `The constraints of ${label} cannot be checked: it is ${reason}.`);
      } else if (!isCovered(method) && !isForOthers) {
        report("not-validated", method.location, `The constraints of ${label} would never be checked.`, {
          remedy: `Put \`@Validated\` on ${declaration.name}. For a rule about an object's state, use a getter.`,
        });
      }
    }
  }

  const contracts = once(() => [...project.typesByName.values()].flat().filter(({ kind }) => kind !== "class"));
  for (const { mark, holder, location } of project.markUses.filter((use) => isRuleMark(use.mark))) {
    if (usedMarks.has(keyOf(mark.location)) && (!holder || holders.has(keyOf(holder)))) continue;
    if (contracts().some(({ reference }) => contains(reference.location, location))) continue;
    report("misplaced-annotation", location, `\`${mark.name}\` would be lost here: nothing checks this value.`, {
      remedy:
        "Use it in the type of an instance field, or of a parameter or the result of a `@Validated` bean's method.",
    });
  }
}
