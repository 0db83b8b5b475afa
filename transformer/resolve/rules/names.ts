// A name that the user gave belongs to one bean.
import { mayCoexist } from "../../model/conditions.js";
import { textOf } from "../../model/constants.js";
import { groupBy } from "../../model/groups.js";
import { typeKey } from "../../model/types.js";
import { methodOf } from "../lookups/calls.js";
import type { RuleInput } from "./input.js";
import { beanNote, shortened } from "./notes.js";

/** In Spring the later of two such methods replaces the earlier. Here both beans exist. */
function checkMethodsOfOneName({ beans, report }: RuleInput["draft"]): void {
  const made = beans.filter(
    ({ creation, hidden, role }) => creation.kind === "method" && role === "declared" && !hidden,
  );
  for (const same of groupBy(made, (bean) => bean.name).values()) {
    const plain = same.filter(({ nameGiven, qualifiers }) => !nameGiven && qualifiers.length === 0);
    for (const rivals of plain.length > 1 ? groupBy(plain, (bean) => typeKey(bean.type)).values() : []) {
      if (!mayCoexist(rivals) || rivals.some(({ primary, fallback }) => primary || fallback)) continue;
      const { name, location } = rivals[0]!;
      report(
        "same-bean-method",
        location,
        `Several @Bean methods make a "${name}" of one type, and none replaces another.`,
        {
          notes: shortened(rivals.map((bean) => beanNote("made as", bean))),
        },
      );
    }
  }
}

export function checkNames({ draft, surroundings }: RuleInput): void {
  checkMethodsOfOneName(draft);
  const given = draft.beans
    .filter((bean) => !bean.hidden && !bean.name.startsWith("&"))
    .flatMap((bean) =>
      [...new Set([...(bean.nameGiven ? [bean.name] : []), ...bean.aliases])].map((name) => ({ name, bean })),
    );
  for (const [name, holders] of groupBy(given, (each) => each.name)) {
    if (!mayCoexist(holders.map(({ bean }) => bean))) continue;
    const notes = shortened(holders.map(({ bean }) => beanNote("given to", bean)));
    draft.report("duplicate-name", holders[1]!.bean.location, `Several beans are named "${name}".`, { notes });
  }
  for (const call of surroundings.calls) {
    const name = methodOf(call) === "register" ? textOf(call.arguments[0]?.constant) : undefined;
    const [taken] = name !== undefined && surroundings.reach(call) === "sure" ? draft.named(name) : [];
    if (!taken) continue;
    draft.report("duplicate-name", call.location, `A bean is already named "${name}".`, {
      notes: [beanNote("given to", taken)],
      remedy: "Register another name. To replace a bean, use the `beans` option.",
    });
  }
}
