// The wiring reaches a `#private` member through an accessor that is named after it and its class.
import { accessName, fieldsOf, methodsOf } from "../../model/classes.js";
import { groupBy } from "../../model/groups.js";
import { withoutNullish } from "../../model/types.js";
import type { RuleInput } from "./input.js";

/** Two mixins know nothing of each other, so their accessors may share a name, and one would hide the other. */
export function checkPrivateMembers({ draft: { beans, report } }: RuleInput): void {
  for (const bean of beans.filter(({ role }) => role === "declared")) {
    const type = withoutNullish(bean.type);
    const reached = [...fieldsOf(type), ...methodsOf(type)]
      .map(({ member }) => member)
      .filter(
        ({ visibility, annotations }) =>
          visibility === "#private" && annotations.some(({ definition }) => definition.erased),
      );
    for (const [first, ...others] of groupBy(reached, accessName).values()) {
      const rival = others.find(({ owner }) => owner.key !== first!.owner.key);
      if (!rival) continue;
      report(
        "invalid-bean",
        rival.location,
        `Two classes of "${bean.name}" have a ${rival.name} that the wiring cannot tell apart.`,
        {
          notes: [{ label: "also in", text: first!.owner.name, location: first!.location }],
          remedy: "Give the two classes names that differ, or rename one of the members.",
        },
      );
    }
  }
}
