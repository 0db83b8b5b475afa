// A product is wired and woven by its declared type, so the annotations of the class behind it would be lost.
import type { DiagnosticName } from "../../diagnostics/catalogue/index.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { BeanDefinition } from "../../model/beans.js";
import { lineageOf, supertypesOf } from "../../model/classes.js";
import type { NamedType, Type, TypeDeclaration } from "../../model/declarations.js";
import { groupBy } from "../../model/groups.js";
import type { Project } from "../../model/project.js";
import { displayType, rawType, withoutNullish } from "../../model/types.js";
import { isA } from "../matching/fit.js";

export interface ProductRule {
  readonly diagnostic: DiagnosticName;
  /** The classes to look at: those that the method is seen to return, or all of the project's that it might. */
  readonly classes: "returned" | "possible";
  /** Each is such as "the @Autowired of clock". */
  lostIn(bean: BeanDefinition, made: NamedType): readonly string[];
}

type Product = readonly [BeanDefinition, made: NamedType];

function ownersOf(type: Type): TypeDeclaration[] {
  return lineageOf(withoutNullish(type)).map(({ declaration }) => declaration);
}

/** The classes in the lineage of `made` whose members the bean's type does not show. */
export function hiddenBy(bean: BeanDefinition, made: NamedType): TypeDeclaration[] {
  const shown = ownersOf(bean.type).map(({ key }) => key);
  return ownersOf(made).filter(({ key }) => !shown.includes(key));
}

function returned(project: Project, bean: BeanDefinition): Product[] {
  const { creation, role, type, location } = bean;
  if (role !== "declared" || creation.kind !== "method") return [];
  return (creation.method.returnedClasses ?? []).flatMap((name): Product[] => {
    const made = project.typeInScope(name, location.file);
    return made?.kind === "named" && isA(made, withoutNullish(type)) ? [[bean, rawType(made.declaration)]] : [];
  });
}

/** A class that some bean is known to have is taken to be meant for that bean. */
function possible(project: Project, beans: readonly BeanDefinition[]): Product[] {
  const products = beans.filter(
    ({ role, creation }) => role === "declared" && ["method", "product"].includes(creation.kind),
  );
  if (products.length === 0) return [];
  const beanClasses = new Set(beans.flatMap(({ type }) => ownersOf(type)));
  const byType = groupBy(products, ({ type }) => ownersOf(type)[0]);
  const others = project.modules
    .flatMap((module) => module.classes)
    .filter((each) => !each.abstract && !beanClasses.has(each));
  return others.map(rawType).flatMap((made) =>
    supertypesOf(made)
      .flatMap(({ declaration }) => byType.get(declaration) ?? [])
      .map((bean): Product => [bean, made]),
  );
}

export function checkProducts(
  project: Project,
  beans: readonly BeanDefinition[],
  rule: ProductRule,
  report: Report,
): void {
  const isSure = rule.classes === "returned";
  for (const [bean, made] of isSure ? beans.flatMap((each) => returned(project, each)) : possible(project, beans)) {
    const { creation, type, location } = bean;
    const name = isSure && creation.kind === "method" ? creation.method.name : bean.name;
    for (const lost of rule.lostIn(bean, made)) {
      const message = isSure
        ? `${name} is typed ${displayType(withoutNullish(type))}, so ${lost} in ${made.declaration.name} has no effect.`
        : `${name} is typed ${displayType(type)}. If it is a ${made.declaration.name}, ${lost} has no effect.`;
      report(rule.diagnostic, location, message);
    }
  }
}
