// A supplied bean has to fit wherever it goes, and has to go somewhere.
import { didYouMean } from "../../diagnostics/near.js";
import { displayType } from "../../model/types.js";
import { isA } from "../matching/fit.js";
import { edgeNote, type Facts } from "./facts.js";

export function checkSupplied({ draft, matcher, lookups, supplied, index }: Facts): void {
  const { project, report, inactive, request } = draft;
  for (const { bean, given, replaces } of supplied) {
    const uses = matcher.matches.filter(({ winners }) => winners.includes(bean));
    const misfit = uses.find((match) => {
      const wanted = matcher.takenAs.get(match)!;
      const isInjected = match.holder || request.points.includes(match.point);
      return isInjected && !isA(given.type, wanted) && project.isAssignable(given.type, wanted) === false;
    });
    if (misfit) {
      const wanted = displayType(matcher.takenAs.get(misfit)!);
      report("bean-mismatch", given.location, `The supplied bean "${bean.name}" does not fit the type ${wanted}.`, {
        notes: [{ label: "supplied", text: displayType(given.type) }, edgeNote("needed by", misfit.point)],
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
