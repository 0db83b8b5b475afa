// Says so wherever matching had to do without the checker's verdict.
import type { BeanDefinition, InjectionPoint } from "../../model/beans.js";
import { checkedOf } from "../../model/checker.js";
import type { Type } from "../../model/declarations.js";
import { displayType, withoutNullish } from "../../model/types.js";
import { fitOf } from "../matching/fit.js";
import type { RuleInput } from "./input.js";
import { beanNote, shortened, titleOf } from "./notes.js";

export function checkUncertain({ draft, index, matcher }: RuleInput): void {
  function warn(point: InjectionPoint, type: Type, beans: readonly BeanDefinition[], outcome: string): void {
    if (beans.length === 0) return;
    const message = `Cannot tell whether ${titleOf(beans[0]!)} is a ${displayType(type)}; ${point.label} ${outcome}.`;
    draft.report("uncertain-match", point.location, message, {
      notes: shortened(beans.map((bean) => beanNote("bean", bean))),
    });
  }

  /** A library's `typeof config` is only a shape in its manifest. */
  function mayBeMeant(bean: BeanDefinition, type: Type): boolean {
    const fit = fitOf(bean.type, type);
    const isShape =
      type.kind === "object" && type.fields.length > 0 && !(checkedOf(type) && checkedOf(withoutNullish(bean.type)));
    return fit === "unlikely" || (isShape && fit === "exact");
  }

  for (const match of matcher.matches) {
    const type = matcher.takenAs.get(match)!;
    warn(
      match.point,
      type,
      match.winners.filter((bean) => fitOf(bean.type, type) === "likely"),
      "gets it",
    );
  }
  const failed = new Set(matcher.failures.map(({ point }) => point));
  for (const {
    point,
    holder,
    wanted: { type, qualifier },
    winners,
  } of matcher.gatherings) {
    if (failed.has(point)) continue;
    const seen = new Set([holder, ...winners]);
    const pool = qualifier === undefined ? index.poolFor(type) : index.qualified(qualifier);
    warn(
      point,
      type,
      pool.filter((bean) => !seen.has(bean) && mayBeMeant(bean, type)),
      "does not get it",
    );
    if (type.deferred && winners.length === 0) {
      draft.report(
        "uncertain-match",
        point.location,
        `The type of ${point.label} is computed from a type parameter, so it gets no bean.`,
      );
    }
  }
}
