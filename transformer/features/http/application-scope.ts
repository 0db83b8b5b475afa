// Spring's "application" scope lasts as long as the web application, which here is the context.
import { ours } from "../../model/types.js";
import type { Draft } from "../../resolve/draft.js";
import { openingOf } from "../../resolve/lookups/calls.js";

const SCOPE = "application";

/** Makes its beans lazy singletons, unless the program may open a scope of that name itself. */
export function settleApplicationScope({ beans, project }: Draft): void {
  const scoped = beans.filter(({ scope }) => scope === SCOPE);
  if (scoped.length === 0) return;
  const opened = project.callsOf(ours("BeanFactory.openScope")).map((call) => openingOf(call, () => {}).scope);
  if (opened.includes(SCOPE) || opened.includes(undefined)) return;
  for (const bean of scoped) Object.assign(bean, { scope: "singleton", lazy: bean.lazy ?? true });
}
