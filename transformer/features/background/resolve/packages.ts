// Whether the optional peer that durable events need is there.
import { dirname } from "pathe";
import type { Report } from "../../../diagnostics/diagnostic.js";
import type { ContextPlan } from "../../../model/plan.js";
import type { Project } from "../../../model/project.js";
import { durableEvents } from "./durable.js";

const PACKAGE = "pg-boss";

/** A declared one counts, since some package managers keep no node_modules. */
function hasPackage(project: Project): boolean {
  const { directory } = project.settings;
  const own = project.packageOf(`${directory}/package.json`);
  if ([own?.dependencies, own?.devDependencies, own?.peerDependencies].some((all) => all?.[PACKAGE])) return true;
  for (let folder = directory; ; folder = dirname(folder)) {
    if (project.files.read(`${folder.replace(/\/$/, "")}/node_modules/${PACKAGE}/package.json`)) return true;
    if (dirname(folder) === folder) return false;
  }
}

export function checkPackages(project: Project, plans: readonly ContextPlan[], report: Report): void {
  const user = plans.map((plan) => durableEvents.ofPlan(plan)?.user).find(Boolean);
  if (!user || hasPackage(project)) return;
  report("missing-pg-boss", user.location, `The package ${PACKAGE} is needed for ${user.label}, and is not installed.`);
}
