import type { Report } from "../../../diagnostics/diagnostic.js";
import { didYouMean } from "../../../diagnostics/near.js";
import type { BeanDefinition } from "../../../model/beans.js";
import { supertypeOf } from "../../../model/classes.js";
import { isUndefined, textOf } from "../../../model/constants.js";
import type { ContextPlan } from "../../../model/plan.js";
import type { Project } from "../../../model/project.js";
import { ours, withoutNullish } from "../../../model/types.js";
import type { Bundle } from "./bundles.js";

function isUsersSource({ role, type }: BeanDefinition): boolean {
  return role !== "infrastructure" && supertypeOf(withoutNullish(type), ours("MessageSource")) !== undefined;
}

/** Warns of literal codes that no bundle has. It says nothing where some source's codes are known only at run time. */
export function checkCodes(
  project: Project,
  plans: readonly ContextPlan[],
  bundles: readonly Bundle[],
  report: Report,
): void {
  if (bundles.length === 0 || bundles.some(({ files }) => !files)) return;
  if (plans.some(({ beans }) => beans.some(isUsersSource))) return;
  const files = bundles.flatMap((bundle) => bundle.files!);
  const known = new Set(files.flatMap(({ messages }) => messages.map(({ key }) => key)));
  for (const { arguments: given, hasSpread } of project.callsOf(ours("MessageSource.getMessage"))) {
    const code = textOf(given[0]?.constant);
    if (code === undefined || known.has(code) || hasSpread || !isUndefined(given[3]?.constant)) continue;
    report("unknown-message", given[0]!.location, `No bundle has the message "${code}".`, {
      remedy: didYouMean(code, known),
    });
  }
}
