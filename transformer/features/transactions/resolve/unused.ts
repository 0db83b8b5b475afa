// Rules that cover nothing, which is mostly a slip in a name.
import { didYouMean } from "../../../diagnostics/near.js";
import { methodsOf } from "../../../model/classes.js";
import type { Type } from "../../../model/declarations.js";
import type { Location } from "../../../model/location.js";
import { typesOf } from "../../../model/products.js";
import type { Draft } from "../../../resolve/draft.js";
import type { Coverage } from "./coverage.js";
import type { TransactionRules } from "./declared.js";

function methodNames(beans: readonly { readonly type: Type }[]): string[] {
  return beans.flatMap(typesOf).flatMap((type) => methodsOf(type).map(({ member }) => member.name));
}

export function reportUnusedRules(draft: Draft, all: readonly TransactionRules[], used: readonly Coverage[]): void {
  const { beans, inactive, report } = draft;
  const matching = new Set(used.map(({ management }) => management));
  // By place, since several advisors may share one tx:advice.
  const places = new Set<Location>(used.map(({ source }) => source.location));
  for (const rules of all) {
    const { pointcut, methods } = rules;
    if (!matching.has(rules)) {
      const location = pointcut.locate(0, pointcut.text.length);
      report("unused-pointcut", location, "These transaction rules match no method of any bean.");
      continue;
    }
    for (const { pattern, location } of methods) {
      if (pattern.includes("*") || places.has(location)) continue;
      // A name is right if it is that of a bean which a profile left out, or which an instance replaced.
      if (methodNames([...inactive, ...beans.filter(({ role }) => role === "supplied")]).includes(pattern)) continue;
      const known = methodNames(beans.filter(({ role }) => role === "declared"));
      report(
        "unused-pointcut",
        location,
        `The transaction rule "${pattern}" names no method that its pointcut matches.`,
        {
          remedy: didYouMean(pattern, known) ?? "Correct the name or the pointcut, or remove the rule.",
        },
      );
    }
  }
}
