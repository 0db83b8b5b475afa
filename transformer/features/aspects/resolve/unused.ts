// Advice that would never run.
import type { Report } from "../../../diagnostics/diagnostic.js";
import { defineBean } from "../../../model/beans.js";
import { groupBy } from "../../../model/groups.js";
import type { Draft } from "../../../resolve/draft.js";
import { targetsOf } from "../../../resolve/weave/targets.js";
import type { Advisor } from "./layers.js";

/** A pointcut is right if it matches a bean that a profile left out, or that an instance replaced. */
export function noteLeftOut(draft: Draft, advisors: readonly Advisor[]): void {
  const unused = advisors.filter(({ used }) => !used);
  if (unused.length === 0) return;
  if (draft.isGivenUp) return unused.forEach((advisor) => (advisor.used = true));
  const replaced = draft.beans.flatMap((bean) => (bean.advice.length === 0 && bean.replaced) || []);
  const beans = [...draft.inactive, ...replaced].map(({ name, type, product, location }) =>
    defineBean({
      name,
      type,
      product,
      location,
      creation: { kind: "scope-supplied" },
      origin: { reason: "left out", location },
    }),
  );
  const supplied = draft.beans.filter((bean) => bean.replaced && bean.advice.length === 0);
  for (const target of [...beans, ...supplied].flatMap(targetsOf)) {
    for (const advisor of unused) advisor.used ||= advisor.pointcut.matches(target);
  }
}

/** A context may hold only part of a program, so a match in any one is enough. */
export function reportUnused(advisors: readonly Advisor[], report: Report): void {
  const byPlace = groupBy(advisors, ({ definition: { location } }) => `${location.start} ${location.file}`);
  for (const same of byPlace.values()) {
    if (same.some(({ used }) => used)) continue;
    const { definition, layer, obstacle } = same[0]!;
    // A library offers its advice to programs that may have no use for some of it.
    if (definition.method.owner.external && definition.pointcut.file !== undefined) continue;
    const location = definition.pointcut.locate(0, definition.pointcut.text.length);
    const message = `The pointcut of ${layer.label} matches no method of any bean${obstacle ? " that can be woven" : ""}.`;
    report("unused-pointcut", location, message, { notes: obstacle ? [{ label: "passed over", text: obstacle }] : [] });
  }
}
