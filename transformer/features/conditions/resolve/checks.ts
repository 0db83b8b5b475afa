// What a condition cannot reach, and calls that would give a bean which is left out.
import type { Report } from "../../../diagnostics/diagnostic.js";
import type { BeanDefinition } from "../../../model/beans.js";
import { lineageOf } from "../../../model/classes.js";
import { conditionsOf, describeConditions, describeSetting, findSetting } from "../../../model/conditions.js";
import { annotationsNamed } from "../../../model/constants.js";
import type { Annotation } from "../../../model/declarations.js";
import type { ContextPlan } from "../../../model/plan.js";
import type { Draft } from "../../../resolve/draft.js";
import { titleOf } from "../../../resolve/rules/notes.js";

/** These take effect in the build, before any condition is decided. */
const CONTEXT_WIDE = ["PropertySource", "MessageBundles", "TransactionRules", "EnableTransactionManagement"];

export function checkConditional({ report, project }: Draft, bean: BeanDefinition): void {
  const [title, needs] = [titleOf(bean), describeConditions(conditionsOf(bean))];
  if (!findSetting([conditionsOf(bean)]) && project.module(bean.location.file))
    report("impossible-condition", bean.location, `${title} needs ${needs}, which cannot all hold.`);
  const classes = bean.creation.kind === "constructor" ? lineageOf(bean.type) : [];
  const written = (name: string): Annotation[] =>
    classes.flatMap(({ declaration }) => annotationsNamed(declaration, name));
  for (const { location } of written("ImportResource")) {
    report("invalid-condition", location, `${title} needs ${needs}, and beans in XML cannot have a condition.`, {
      remedy: "Import the file from a class without a condition, or choose its beans with a profile.",
    });
  }
  for (const { definition, location } of CONTEXT_WIDE.flatMap(written)) {
    if (project.module(location.file))
      report("unconditional-source", location, `This @${definition.name} applies also where ${title} is left out.`);
  }
}

export function checkCalls({ live }: ContextPlan, report: Report): void {
  for (const [holder, { edges }] of live) {
    for (const { use, kind, target, label, location } of edges) {
      if (use !== "call" || kind === "loose" || !target.conditions) continue;
      const gap = findSetting([conditionsOf(holder)], [target.conditions]);
      if (!gap) continue;
      report("missing-bean", location, `${label}, which gives no bean where ${describeSetting(gap)}.`, {
        remedy: "Take the bean as an optional parameter, or give the caller the same condition.",
      });
    }
  }
}
