// Runs the rules: those of each context, and those of the program as a whole.
import type { Report } from "../../diagnostics/diagnostic.js";
import type { ApiCall } from "../../model/calls.js";
import type { PlannedContext } from "../../model/plan.js";
import type { Project } from "../../model/project.js";
import { displayType } from "../../model/types.js";
import { lookupOf } from "../lookups/calls.js";
import { isUntyped } from "../matching/fit.js";
import { placesOf, type PlacementRule } from "../places.js";
import { checkArguments, checkMadeAnnotations } from "./arguments.js";
import { checkAsynchrony } from "./asynchrony.js";
import { checkCycles } from "./cycles.js";
import { checkForeignInjections } from "./foreign-injections.js";
import type { RuleInput } from "./input.js";
import { checkLoading } from "./loading.js";
import { checkMarks } from "./marks.js";
import { checkMatches } from "./matches.js";
import { checkNames } from "./names.js";
import { checkOverridden } from "./overridden.js";
import { checkPassedOver } from "./passed-over.js";
import { checkPlacement } from "./placement.js";
import { checkProductWiring } from "./products.js";
import { checkPrivateMembers } from "./private-members.js";
import { checkProfiles } from "./profiles.js";
import { checkScopes } from "./scopes.js";
import { checkSupplied } from "./supplied.js";
import { checkUncertain } from "./uncertain.js";

const CONTEXT_RULES = [
  checkMatches,
  checkPassedOver,
  checkUncertain,
  checkNames,
  checkPrivateMembers,
  checkSupplied,
  checkCycles,
  checkScopes,
  checkAsynchrony,
  checkLoading,
  checkProductWiring,
  checkProfiles,
  checkForeignInjections,
  checkOverridden,
];

export function checkContext(input: RuleInput): void {
  for (const rule of CONTEXT_RULES) rule(input);
}

function checkLookupType(call: ApiCall, report: Report): void {
  const lookup = lookupOf(call);
  if (lookup?.by !== "type" || !isUntyped(lookup.type!)) return;
  report(
    "unresolved-type",
    call.location,
    `\`${lookup.method}\` asks for ${displayType(lookup.type!)}, which no bean can match.`,
    {
      remedy: "Write a class, an interface or an alias as the type argument, or pass a class or a name.",
    },
  );
}

export function checkProgram(
  project: Project,
  table: readonly PlacementRule[],
  contexts: readonly PlannedContext[],
  calls: readonly ApiCall[],
  report: Report,
): void {
  const annotated = project.modules.filter((module) => module.outline.annotations.length > 0);
  for (const place of annotated.flatMap((module) => module.classes.flatMap(placesOf))) {
    checkPlacement(table, place, report);
    checkArguments(project, table, place.subject, report);
  }
  for (const call of calls) checkLookupType(call, report);
  checkMadeAnnotations(project, report);
  checkMarks(project, contexts, report);
}
