// A product is wired by its declared type, so the annotations of the class behind it would be lost without a word.
import type { Report } from "../../diagnostics/diagnostic.js";
import type { BeanDefinition } from "../../model/beans.js";
import { fieldsOf, lineageOf, methodsOf } from "../../model/classes.js";
import { annotationNamed } from "../../model/constants.js";
import type { NamedType, Type } from "../../model/declarations.js";
import type { Project } from "../../model/project.js";
import { displayType, rawType, withoutNullish } from "../../model/types.js";
import { isA } from "../matching/fit.js";
import type { Facts } from "./facts.js";

const WIRING = ["Autowired", "ByName", "Value", "PostConstruct", "PreDestroy", "EventListener"];

function hiddenBy(declared: Type, actual: Type): string | undefined {
  const seen = lineageOf(declared).map(({ declaration }) => declaration.key);
  for (const { member } of [...fieldsOf(actual), ...methodsOf(actual)]) {
    const name = seen.includes(member.owner.key) ? undefined : WIRING.find((each) => annotationNamed(member, each));
    if (name) return `the @${name} of ${member.name}`;
  }
  return undefined;
}

/** The classes that a `@Bean` method is seen to return. */
export function classesBehind(project: Project, { creation, role, type, location }: BeanDefinition): NamedType[] {
  if (role !== "declared" || creation.kind !== "method") return [];
  return (creation.method.returnedClasses ?? []).flatMap((name) => {
    const made = project.typeInScope(name, location.file);
    return made?.kind === "named" && isA(made, withoutNullish(type)) ? [rawType(made.declaration)] : [];
  });
}

/** `hidden` is such as "the @Autowired of clock". */
export function reportHidden(report: Report, bean: BeanDefinition, made: NamedType, hidden: string): void {
  const name = bean.creation.kind === "method" ? bean.creation.method.name : bean.name;
  const message = `${name} is typed ${displayType(withoutNullish(bean.type))}, so ${hidden} in ${made.declaration.name} has no effect.`;
  report("hidden-annotation", bean.location, message);
}

export function checkProducts({ draft: { beans, project, report } }: Facts): void {
  for (const bean of beans) {
    for (const made of classesBehind(project, bean)) {
      const hidden = hiddenBy(withoutNullish(bean.type), made);
      if (hidden) reportHidden(report, bean, made, hidden);
    }
  }
}
