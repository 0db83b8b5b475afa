// A product is wired by its declared type, so the annotations of the class behind it would be lost without a word.
import { fieldsOf, lineageOf, methodsOf } from "../../model/classes.js";
import { annotationNamed } from "../../model/constants.js";
import type { Type } from "../../model/declarations.js";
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

export function checkProducts({ draft: { beans, project, report } }: Facts): void {
  for (const { creation, role, type: written, location } of beans) {
    if (role !== "declared" || creation.kind !== "method") continue;
    const type = withoutNullish(written);
    for (const name of creation.method.returnedClasses ?? []) {
      const made = project.typeInScope(name, location.file);
      const hidden = made?.kind === "named" && isA(made, type) && hiddenBy(type, rawType(made.declaration));
      if (!hidden) continue;
      report(
        "hidden-annotation",
        location,
        `${creation.method.name} is typed ${displayType(type)}, so ${hidden} in ${name} has no effect.`,
      );
    }
  }
}
