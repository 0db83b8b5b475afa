// The listeners that wait for a phase of the publisher's transaction.
import { methodsOf } from "../../../model/classes.js";
import { booleanOf, inheritedAnnotation, propertyOf, textOf } from "../../../model/constants.js";
import { callOf, literal, wiringHelper } from "../../../model/expressions.js";
import { casesOf } from "../../../model/products.js";
import { listenersOf } from "../../../resolve/beans/listeners.js";
import type { Draft } from "../../../resolve/draft.js";
import { methodLabel } from "../../../resolve/weave/targets.js";

const PHASES = ["BEFORE_COMMIT", "AFTER_COMMIT", "AFTER_ROLLBACK", "AFTER_COMPLETION"];

export function addTransactionalListeners(draft: Draft): void {
  const targets = draft.beans
    .filter(({ role }) => role === "declared")
    .flatMap((bean) =>
      casesOf(bean).flatMap(({ type, only }) => methodsOf(type).map((method) => ({ ...method, bean, only }))),
    );
  for (const target of targets) {
    const annotation = inheritedAnnotation(target, "TransactionalEventListener");
    if (!annotation || target.member.static) continue;
    const [options] = annotation.arguments;
    const phase = textOf(options) ?? textOf(propertyOf(options, "phase")) ?? "AFTER_COMMIT";
    if (!PHASES.includes(phase)) {
      draft.report(
        "bad-transaction",
        annotation.location,
        `The phase must be one of ${PHASES.join(", ")}, not ${phase}.`,
      );
    } else if (inheritedAnnotation(target, "EventListener")) {
      const message = `${methodLabel(target.member)} is an @EventListener too, so it would get each event twice.`;
      draft.report("bad-transaction", annotation.location, message, { remedy: "Keep one of the two annotations." });
    }
    const fallbackExecution = booleanOf(propertyOf(options, "fallbackExecution")) ?? false;
    const through = callOf(wiringHelper("inPhase", "tx"), literal(phase), literal(fallbackExecution));
    draft.listeners.push(
      ...listenersOf(draft, target.bean, target.member, through).map((each) => ({ ...each, only: target.only })),
    );
  }
}
