// Puts the layer that leaves the caller around each `@Async` method.
import type { Expression } from "../../../model/beans.js";
import { inheritedAnnotation } from "../../../model/constants.js";
import type { Method, Type } from "../../../model/declarations.js";
import { beanValue, callOf, literal, wiringHelper } from "../../../model/expressions.js";
import type { LayerRole } from "../../../model/layers.js";
import { once } from "../../../model/once.js";
import { displayType, promised, unionMembers } from "../../../model/types.js";
import { addLayer } from "../../../model/weave.js";
import type { Draft } from "../../../resolve/draft.js";
import { methodLabel, returnsPromise, targetsOf, whyNotWeavable, type Target } from "../../../resolve/weave/targets.js";
import { addPhase, errorReporterOf } from "./services.js";

const ASYNC: LayerRole = {
  name: "async",
  rank: -1000,
  remarks: ["returns at once, and goes on outside the caller's transaction and scope", "reports an error"],
};

/** What must wait for the end of its method. */
const WAITING = { Scheduled: "its runs could overlap", DurableEventListener: "an event could be lost" };

function isNothing(type: Type): boolean {
  return unionMembers(type).every(
    (each) => each.kind === "primitive" && ["void", "undefined", "never"].includes(each.name),
  );
}

/** The runner's function that gives the caller what the method's type promises. */
function launcherOf(method: Method): string | undefined {
  const results = (method.overloads.length > 0 ? method.overloads : [method]).map(({ returns }) => returns);
  if (!returnsPromise(method)) return results.every(isNothing) ? "launch" : undefined;
  const promisesNothing = (type: Type): boolean => isNothing(promised(type) ?? type);
  return results.flatMap(unionMembers).every(promisesNothing) ? "launchAndResolve" : "submit";
}

function weave({ report }: Draft, target: Target, runner: () => Expression): void {
  const annotation = inheritedAnnotation(target, "Async");
  const { bean, member } = target;
  // The table of places has reported these.
  if (!annotation || member.static || member.computed || member.generator) return;
  const label = methodLabel(member);
  const obstacle = whyNotWeavable(target);
  if (obstacle) return report("not-weavable", member.location, `${label} cannot be @Async: ${obstacle}.`);
  for (const [other, harm] of Object.entries(WAITING)) {
    if (!inheritedAnnotation(target, other)) continue;
    report("bad-async", annotation.location, `${label} is both @${other} and @Async, so ${harm}.`, {
      remedy: `Remove @Async: a @${other} method runs in the background as it is.`,
    });
  }
  const name = launcherOf(member);
  if (!name) {
    const message = `${label} is @Async, so its call returns before there is a ${displayType(member.returns)} to give.`;
    return report("bad-async", member.location, message, { remedy: "Type it `void`, or make it an `async` method." });
  }
  addLayer(
    bean,
    { method: member, returnsPromise: name !== "launch" },
    {
      kind: "enclose",
      role: ASYNC,
      label: "@Async",
      location: annotation.location,
      order: -Infinity,
      on: runner(),
      name,
      arguments: [literal(label)],
    },
  );
}

export function addAsyncLayers(draft: Draft): void {
  const runner = once(() => {
    const value = callOf(wiringHelper("asyncRunner", "schedule"), { kind: "context" }, errorReporterOf(draft));
    return beanValue(addPhase(draft, "asyncRunner", value));
  });
  for (const bean of draft.beans.filter(({ role }) => role === "declared")) {
    for (const target of targetsOf(bean)) weave(draft, { ...target, bean }, runner);
  }
}
