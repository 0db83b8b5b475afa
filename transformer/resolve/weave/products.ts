// Where a product cannot be followed to its class, that class's annotations would be lost without a word.
import type { DiagnosticName } from "../../diagnostics/catalogue/index.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { BeanDefinition } from "../../model/beans.js";
import { lineageOf, supertypesOf } from "../../model/classes.js";
import type { NamedType, Type, TypeDeclaration } from "../../model/declarations.js";
import { groupBy } from "../../model/groups.js";
import { typesOf } from "../../model/products.js";
import type { Project } from "../../model/project.js";
import { displayType, rawType, unionMembers, withoutNullish } from "../../model/types.js";

export interface ProductRule {
  readonly diagnostic: DiagnosticName;
  /** Each is such as "the @Autowired of clock". */
  lostIn(bean: BeanDefinition, made: NamedType): readonly string[];
}

function ownersOf(type: Type): TypeDeclaration[] {
  return lineageOf(withoutNullish(type)).map(({ declaration }) => declaration);
}

/** The classes in the lineage of `made` whose members the bean's type does not show. */
export function hiddenBy(bean: BeanDefinition, made: NamedType): TypeDeclaration[] {
  const shown = ownersOf(bean.type).map(({ key }) => key);
  return ownersOf(made).filter(({ key }) => !shown.includes(key));
}

/** The classes that each untold product might have. One that some bean is known to have is taken to be meant for that bean. */
function possible(project: Project, beans: readonly BeanDefinition[]): (readonly [BeanDefinition, NamedType])[] {
  const products = beans.filter(({ role, product }) => role === "declared" && product?.untold);
  if (products.length === 0) return [];
  const known = new Set(
    beans
      .flatMap(typesOf)
      .flatMap(ownersOf)
      .map(({ key }) => key),
  );
  const declared = products.flatMap((bean) =>
    unionMembers(bean.type).map((type) => ({ bean, key: ownersOf(type)[0]?.key })),
  );
  const byType = groupBy(declared, ({ key }) => key);
  const others = [...project.modules, ...project.libraries]
    .flatMap(({ classes }) => classes)
    .filter((each) => each.kind === "class" && !each.abstract && !known.has(each.key));
  return others.map(rawType).flatMap((made) =>
    supertypesOf(made)
      .flatMap(({ declaration }) => byType.get(declaration.key) ?? [])
      .filter(({ bean }) => !bean.product!.unnameable.some(({ declaration }) => declaration === made.declaration))
      .map(({ bean }) => [bean, made] as const),
  );
}

export function checkProducts(
  project: Project,
  beans: readonly BeanDefinition[],
  rule: ProductRule,
  report: Report,
): void {
  for (const [bean, made] of possible(project, beans)) {
    for (const lost of rule.lostIn(bean, made)) {
      const doubt = `The build cannot tell the class of ${bean.name}, which is typed ${displayType(bean.type)}.`;
      report(rule.diagnostic, bean.location, `${doubt} If it is a ${made.declaration.name}, ${lost} has no effect.`);
    }
  }
  for (const bean of beans) {
    for (const made of bean.role === "declared" ? (bean.product?.unnameable ?? []) : []) {
      for (const lost of rule.lostIn(bean, made)) {
        const message = `${bean.name} may be a ${made.declaration.name || "class without a name"}, which the wiring cannot name, so ${lost} has no effect.`;
        report(rule.diagnostic, bean.location, message, {
          remedy: "Declare the class at the top level of a file, above any call there that starts a context.",
        });
      }
    }
  }
}
