// A supplied bean has to fit wherever it goes, and has to go somewhere.
import { didYouMean } from "../../diagnostics/near.js";
import { instanceMethod } from "../../model/classes.js";
import { displayType, unionMembers } from "../../model/types.js";
import { isA } from "../matching/fit.js";
import type { RuleInput } from "./input.js";
import { edgeNote } from "./notes.js";

export function checkSupplied({ draft, matcher, lookups, supplied, index }: RuleInput): void {
  const { project, report, inactive, request } = draft;
  for (const { bean, given, replaces } of supplied) {
    const uses = matcher.matches.filter(({ winners }) => winners.includes(bean));
    const misfit = uses.find((match) => {
      const wanted = matcher.takenAs.get(match)!;
      const isInjected = match.holder || request.points.includes(match.point);
      return isInjected && !isA(given.type, wanted) && project.isAssignable(given.type, wanted) === false;
    });
    if (replaces && unionMembers(given.type).some((type) => type.kind === "primitive" && type.name === "undefined")) {
      report(
        "bean-mismatch",
        given.location,
        `The supplied bean "${bean.name}" may be undefined, and would still replace the declared one.`,
        {
          remedy: "Give it a value in every case, as in `clock ?? new SystemClock()`.",
        },
      );
    } else if (misfit) {
      const wanted = displayType(matcher.takenAs.get(misfit)!);
      report("bean-mismatch", given.location, `The supplied bean "${bean.name}" does not fit the type ${wanted}.`, {
        notes: [{ label: "supplied", text: displayType(given.type) }, edgeNote("needed by", misfit.point)],
      });
    }
    for (const { method, location } of bean.advice) {
      if (given.properties?.has(method.name) !== false || instanceMethod(given.type, method.name)) continue;
      report("bean-mismatch", given.location, `The supplied aspect "${bean.name}" has no method ${method.name}.`, {
        notes: [{ label: "advice", text: method.name, location }],
        remedy: "Give it each advice method of the aspect that it replaces.",
      });
    }
    const mayBeUsed =
      lookups.computed || lookups.asked.has(bean) || request.uses.children.length > 0 || bean.advice.length > 0;
    const isRival = matcher.failures.some(({ rivals }) => rivals.includes(bean));
    if (replaces || uses.length > 0 || mayBeUsed || isRival || inactive.some(({ name }) => name === bean.name))
      continue;
    report("unused-bean", given.location, `The supplied bean "${bean.name}" replaces nothing, and nothing uses it.`, {
      remedy: didYouMean(bean.name, index.names),
    });
  }
}
