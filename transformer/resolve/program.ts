// Plans every context of a program, parents before their children.
import type { DiagnosticLog, WithErrors } from "../diagnostics/log.js";
import type { ApiCall } from "../model/calls.js";
import { classOf, listOf } from "../model/constants.js";
import type { TypeDeclaration } from "../model/declarations.js";
import { memoize } from "../model/once.js";
import type { ContextDemand, ContextPlan, ContextRequest, LateValues, PlannedContext } from "../model/plan.js";
import type { Project } from "../model/project.js";
import { displayType } from "../model/types.js";
import { planContext } from "./context.js";
import type { Feature } from "./feature.js";
import { containerCalls, methodOf, openingOf, reachFactory, rootNamedBy } from "./lookups/calls.js";
import { planEachCombination } from "./profiles.js";
import { createContextRequests, readSetup, startedElsewhere, type Setup } from "./requests.js";
import { checkEveryAnnotation } from "./rules/accounting.js";
import { checkEffects } from "./rules/effects.js";
import { checkProgram } from "./rules/index.js";
import { placementTable } from "./rules/placement.js";

function rootOf({ call }: ContextDemand): TypeDeclaration | undefined {
  const [root, other] = listOf(call?.arguments[0]?.constant);
  return other ? undefined : classOf(root);
}

export interface ProgramPlan {
  readonly contexts: readonly WithErrors<PlannedContext>[];
  readonly lateValues: LateValues;
}

export function planProgram(project: Project, features: readonly Feature[], log: DiagnosticLog): ProgramPlan {
  const { report } = log;
  const requests = [...createContextRequests(project), ...features.flatMap((feature) => feature.requests?.() ?? [])];
  const calls = containerCalls(project);
  const openings = [
    ...calls.filter((call) => methodOf(call) === "openScope").map((call) => openingOf(call, report)),
    ...features.flatMap((feature) => feature.openings?.() ?? []),
  ];
  const reach = reachFactory(requests, rootOf);
  const begun = new Set<ContextRequest>();

  function variantsOf(request: ContextDemand, setup: Setup, parents: readonly ContextPlan[]): ContextPlan[] {
    const surroundings = { calls, openings, reach: memoize((call: ApiCall) => reach(request, call)) };
    return planEachCombination(setup.combinations, report, (profiles, report) =>
      planContext({ project, report, features, request, setup, profiles, parents, surroundings }),
    );
  }

  /** `undefined` where the parent cannot be told, or has errors that would only be repeated. */
  function parentsOf(request: ContextRequest, { parent }: Setup): ContextPlan[] | undefined {
    if (!parent) return [];
    const root = rootNamedBy(parent.type);
    const followed = requests.filter((other) => other.uses.children.includes(request.call));
    const typed = requests.filter((other) => root && other.uses.escapes && rootOf(other) === root);
    const known = (followed.length > 0 ? followed : typed).filter((other) => !begun.has(other)).map(planned);
    if (known.length > 0)
      return known.some(({ variants }) => variants.length === 0)
        ? undefined
        : known.flatMap(({ variants }) => variants);
    if (!root) {
      report(
        "invalid-call",
        parent.location,
        `The parent is typed ${displayType(parent.type)}, which names no root class.`,
        {
          remedy: "Type it `ApplicationContext<Config>`, and start it with that one class.",
        },
      );
      return undefined;
    }
    // The parent is started by another program, so only its root says what it has.
    const elsewhere = startedElsewhere([root], request.location);
    return variantsOf(elsewhere.request, elsewhere.setup, []);
  }

  const planned: (request: ContextRequest) => WithErrors<PlannedContext> = memoize((request) => {
    begun.add(request);
    const { result, errors } = log.attempt(() => {
      const setup = readSetup(request, project, report);
      const parents = setup && parentsOf(request, setup);
      return parents ? variantsOf(request, setup, parents) : [];
    });
    begun.delete(request);
    return { request, variants: result, errors };
  });

  const contexts = requests.map(planned);
  const table = placementTable(features.flatMap((feature) => feature.placement ?? []));
  checkProgram(project, table, contexts, calls, report);
  const plans = contexts.flatMap(({ variants }) => variants);
  const lateValues = new Map(features.flatMap((feature) => [...(feature.lateValues?.(plans) ?? [])]));
  for (const feature of features) feature.check?.(contexts);
  checkEveryAnnotation(project, table, report);
  // An error leaves beans and pointcuts out, and what they would have used is then no news.
  if (!log.hasErrors) checkEffects(project, table, contexts, report);
  return { contexts, lateValues };
}
