// Reads the calls of `withContext` and `sharedContext`.
import type { Report } from "../../../diagnostics/diagnostic.js";
import type { Expression, InjectionPoint } from "../../../model/beans.js";
import type { ApiCall } from "../../../model/calls.js";
import { callOf, wiringHelper } from "../../../model/expressions.js";
import type { ContextRequest } from "../../../model/plan.js";
import type { Project } from "../../../model/project.js";
import { argumentsOf, ours } from "../../../model/types.js";
import { listedProperties } from "../../../resolve/requests.js";
import { addNeeds, testOptionsOf } from "./needs.js";

export interface Tests {
  readonly requests: readonly ContextRequest[];
  /** The tests on shared contexts, each with the function that it is to call. */
  readonly sharing: ReadonlyMap<ApiCall, Expression>;
}

/** A test reaches its context only through its parameters. */
const UNSEEN = { sync: false, uses: { calls: [], children: [], escapes: false } };
const CONTEXT_OPTIONS = ["beans", "properties", "profiles", "parent"];

function checkSharing(test: ApiCall, report: Report): void {
  if (test.hasSpread) report("invalid-call", test.location, "Spread arguments cannot be compiled.");
  for (const [name, { location }] of listedProperties(testOptionsOf(test), "the options", report) ?? []) {
    if (!CONTEXT_OPTIONS.includes(name)) continue;
    report("invalid-call", location, `One test cannot set \`${name}\` for a context that it shares.`, {
      remedy: "Give it to `sharedContext`, or give this test a context of its own.",
    });
  }
}

function isUntraced({ arguments: [config] }: ApiCall, report: Report): boolean {
  if (config?.constant.kind !== "unknown" || !argumentsOf(config.type, ours("SharedContext"))) return false;
  report("not-constant", config.location, "Which shared context this is, is only known at run time.", {
    remedy: "Keep it in a `const` with no written type, `const app = sharedContext(Config)`, and name that here.",
  });
  return true;
}

export function readTests(project: Project, report: Report): Tests {
  const requests: ContextRequest[] = [];
  const sharing = new Map<ApiCall, Expression>();
  const tests = project.callsOf(ours("withContext"));

  for (const call of project.callsOf(ours("sharedContext"))) {
    const [options, points] = [call.arguments[1], [] as InjectionPoint[]];
    const followed = new Set(project.usesOf(call).calls);
    for (const test of tests.filter((each) => followed.has(each))) {
      checkSharing(test, report);
      sharing.set(test, callOf(wiringHelper("inSharedContext", "test"), addNeeds(points, test, options, report)));
    }
    requests.push({
      ...UNSEEN,
      call,
      location: call.location,
      options,
      points,
      starter: wiringHelper("share", "test"),
    });
  }
  for (const call of tests) {
    if (sharing.has(call) || isUntraced(call, report)) continue;
    const points: InjectionPoint[] = [];
    const starter = callOf(wiringHelper("inOwnContext", "test"), addNeeds(points, call, undefined, report));
    requests.push({ ...UNSEEN, call, location: call.location, options: testOptionsOf(call), points, starter });
  }
  return { requests, sharing };
}
