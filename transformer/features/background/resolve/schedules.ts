// Gives a context that has `@Scheduled` methods its scheduler.
import type { Expression } from "../../../model/beans.js";
import { accessName } from "../../../model/classes.js";
import { arrayOf, beanValue, callOf, literal, wiringHelper } from "../../../model/expressions.js";
import type { Draft } from "../../../resolve/draft.js";
import { methodLabel } from "../../../resolve/weave/targets.js";
import { annotatedMethods, type AnnotatedMethod } from "./methods.js";
import { scheduleOf } from "./schedule-options.js";
import { addPhase, errorReporterOf, optionsOf } from "./services.js";

function checkMethod({ report }: Draft, { bean, member, annotation }: AnnotatedMethod): void {
  const label = methodLabel(member);
  const needed = member.parameters.find(({ optional, rest }) => !optional && !rest);
  if (needed) {
    report("bad-schedule", needed.location, `${label} is scheduled, so nothing can give it ${needed.name}.`, {
      remedy: "Inject it through the constructor.",
    });
  }
  if (bean.scope !== "singleton") {
    const message = `${label} is scheduled, but the ${bean.scope} bean ${bean.name} has no one instance to run it on.`;
    report("bad-schedule", annotation.location, message, { remedy: "Move the method to a singleton." });
  }
}

function casesOf({ bean, only }: AnnotatedMethod): Expression | undefined {
  if (!only) return undefined;
  const cases = bean.product!.cases.map((each) => {
    const type: Expression = each.made
      ? { kind: "reference", reference: each.made.declaration.reference }
      : literal(undefined);
    return arrayOf([type, literal(only.includes(each))]);
  });
  return arrayOf(cases);
}

/** Two factories may give one object, and a condition may leave a bean out. The start checks those. */
function isSureInstance({ bean }: AnnotatedMethod): boolean {
  return bean.creation.kind === "constructor" && !bean.presence;
}

export function addSchedules(draft: Draft): void {
  const methods = annotatedMethods(draft, "Scheduled");
  const holders = new Map<string | undefined, AnnotatedMethod>();
  const tasks = methods.flatMap((method) => {
    const { bean, member, annotation } = method;
    checkMethod(draft, method);
    const { timing, initialDelayMs, lock, lockName } = scheduleOf(draft, method);
    const rival = lockName === undefined ? undefined : holders.get(lockName);
    if (rival && rival.annotation !== annotation) {
      draft.report("bad-schedule", annotation.location, `Two schedules have the lock "${lockName}".`, {
        notes: [{ label: "also", text: methodLabel(rival.member), location: rival.annotation.location }],
        remedy: "Give each a lock of its own, or one would take the ticks of the other.",
      });
    } else if (rival && rival.bean !== bean && [rival, method].every(isSureInstance)) {
      const message = `The beans ${rival.bean.name} and ${bean.name} both have this schedule, with the lock "${lockName}".`;
      draft.report("bad-schedule", annotation.location, message, {
        remedy:
          "One would take the ticks of the other. Schedule one method that calls both, or give each its own lock.",
      });
    }
    holders.set(lockName, method);
    if (bean.scope !== "singleton") return [];
    return optionsOf({
      name: literal(methodLabel(member)),
      id: literal(methods.findIndex((other) => other.annotation === annotation)),
      bean: beanValue(bean),
      method: literal(accessName(member)),
      cases: casesOf(method),
      timing,
      initialDelayMs,
      lock,
    });
  });
  if (tasks.length === 0) return;
  addPhase(draft, "scheduler", callOf(wiringHelper("scheduler", "schedule"), errorReporterOf(draft), arrayOf(tasks)));
}
