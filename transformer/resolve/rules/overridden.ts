// A decorator may keep the method that it is given, as a table of routes does. Once a subclass overrides that method,
// the bean's layers are around the override, and the one that was kept runs plain.
import { methodsOf } from "../../model/classes.js";
import type { Annotation } from "../../model/declarations.js";
import { typesOf } from "../../model/products.js";
import { ours } from "../../model/types.js";
import { isWrapper } from "../../model/wrappers.js";
import type { RuleInput } from "./input.js";

function isLayer(annotation: Annotation): boolean {
  const { madeBy } = annotation.definition;
  return isWrapper(annotation) || (madeBy?.key === ours("annotation") && madeBy.arguments.length === 0);
}

export function checkOverridden({ draft: { beans, report } }: RuleInput): void {
  const types = beans.filter(({ role }) => role === "declared").flatMap(typesOf);
  for (const { member, overridden } of types.flatMap(methodsOf)) {
    if (member.owner.external) continue;
    const isRepeated = ({ definition }: Annotation): boolean =>
      member.annotations.some((own) => own.definition.key === definition.key);
    for (const { annotations, owner, name } of overridden.filter((each) => !each.owner.external)) {
      const decorator = annotations.find((each) => !each.definition.erased && !isRepeated(each));
      const lost = decorator && annotations.find(isLayer);
      if (!decorator || !lost) continue;
      const [kept, skipped] = [decorator, lost].map(({ definition }) => definition.name);
      const message = `If @${kept} hands out ${owner.name}.${name}, that runs without its @${skipped}, since ${member.owner.name} overrides it.`;
      report("overridden-method", member.location, message, {
        notes: [{ label: "decorated", text: `@${kept}`, location: decorator.location }],
      });
    }
  }
}
