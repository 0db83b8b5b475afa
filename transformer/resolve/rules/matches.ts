// Reports the points that got no bean: one error for one cause, with the path from a root.
import type { Note } from "../../diagnostics/diagnostic.js";
import type { BeanDefinition } from "../../model/beans.js";
import { conditionsOf, describeConditions, describeSetting } from "../../model/conditions.js";
import { addTo, groupBy } from "../../model/groups.js";
import type { Edge } from "../../model/plan.js";
import { exactKey } from "../../model/type-text.js";
import { displayType } from "../../model/types.js";
import { isNameless } from "../matching/fit.js";
import type { Failure } from "../matching/matcher.js";
import type { RuleInput } from "./input.js";
import { beanNote, edgeNote, shortened, shortestPath } from "./notes.js";
import { remedyForMissing } from "./remedies.js";

/** Looking for a likely reason goes through every bean, which thousands of errors could not afford. */
const MOST_EXPLAINED = 100;

/** " where mail.enabled is not set", or nothing. */
function circumstancesOf({ under }: Failure): string {
  return under?.setting.size ? ` where ${describeSetting(under.setting)}` : "";
}

function causeOf(failure: Failure): string {
  return plainCauseOf(failure) + circumstancesOf(failure);
}

function plainCauseOf({ problem, wanted, point }: Failure): string {
  if (problem === "unresolved") return `${point.location.file} ${point.location.start}`;
  return JSON.stringify([problem, exactKey(wanted.type), wanted.qualifier, isNameless(wanted.type) && wanted.name]);
}

function described({ wanted: { type, qualifier, name } }: Failure): string {
  const named = qualifier ?? (isNameless(type) && name ? name : undefined);
  const parts = [type.kind !== "unknown" && `of type ${displayType(type)}`, named !== undefined && `named "${named}"`];
  return parts.filter(Boolean).join(" ");
}

function report(input: RuleInput, failure: Failure, notes: Note[], explains: boolean): void {
  const { problem, point, wanted, rivals, holder } = failure;
  const { report: say } = input.draft;
  // A package's declaration is no place that the user can change.
  const isOwn = input.draft.project.module(point.location.file) || !/\.d\.[cm]?ts$/.test(point.location.file);
  const location = isOwn ? point.location : (holder?.origin.location ?? point.location);
  const candidates = shortened(rivals.map((bean) => beanNote("candidate", bean)));
  if (problem === "missing" && failure.under) {
    const conditional = failure.under.leftOut.map((bean) => ({
      label: "left out",
      text: `"${bean.name}", which needs ${describeConditions(conditionsOf(bean))}`,
      location: bean.location,
    }));
    say("missing-bean", location, `No bean ${described(failure)}${circumstancesOf(failure)}.`, {
      notes: [...shortened(conditional), ...notes],
      remedy: "Add a `@Fallback` bean, make the point optional, or give the bean that asks the same condition.",
    });
  } else if (problem === "missing") {
    const { remedy = point.remedies?.missing, mentions = [] } = explains ? remedyForMissing(input, wanted) : {};
    say("missing-bean", location, `No bean ${described(failure)}.`, { notes, remedy, mentions });
  } else if (problem === "unresolved") {
    const what = wanted.type.kind === "unresolved" ? "cannot be resolved" : `is ${displayType(wanted.type)}`;
    say("unresolved-type", location, `The type of ${point.label} ${what}, so no bean can be chosen for it.`, {
      remedy: isOwn ? undefined : "Make this package's class in a `@Bean` method, which passes the arguments itself.",
    });
  } else if (problem === "ambiguous") {
    say("ambiguous-bean", location, `Several beans ${described(failure)}${circumstancesOf(failure)}.`, {
      notes: [...candidates, ...notes],
      remedy: point.remedies?.ambiguous,
    });
  } else if (problem === "same-names") {
    say("duplicate-name", location, `${point.label} is keyed by name, and its beans share one.`, { notes: candidates });
  } else {
    say("invalid-call", location, `The parent's beans ${described(failure)} differ with how it is started.`, {
      remedy: "Collect them in a bean of the parent, and inject that.",
    });
  }
}

export function checkMatches(input: RuleInput): void {
  const { failures } = input.matcher;
  if (failures.length === 0) return;
  const dependants = new Map<BeanDefinition, Edge[]>();
  for (const [holder, edges] of input.edges) {
    // A factory method's need of its own class has no place of its own, and explains nothing.
    const written = edges.filter(({ use, location }) => use === "value" && location !== holder.location);
    for (const edge of written) addTo(dependants, edge.target, { ...edge, target: holder });
  }
  for (const [count, [first, ...others]] of [...groupBy(failures, causeOf).values()].entries()) {
    const { holder, point } = first!;
    const isRoot = (bean: BeanDefinition): boolean => !dependants.has(bean);
    const path = holder && shortestPath(holder, (bean) => dependants.get(bean) ?? [], isRoot);
    const notes = shortened([point, ...(path ?? [])].map((step) => edgeNote("needed by", step)));
    report(
      input,
      first!,
      [...notes, ...shortened(others.map((other) => edgeNote("also by", other.point)))],
      count < MOST_EXPLAINED,
    );
  }
}
