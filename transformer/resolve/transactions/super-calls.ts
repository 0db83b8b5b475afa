// A transaction is in a subclass of the bean's class, so a call through `super` goes past it.
import type { BeanDefinition } from "../../model/beans.js";
import type { Method } from "../../model/declarations.js";
import type { Draft } from "../draft.js";
import { superCallsOf } from "../weave/super-calls.js";
import { methodLabel, returnsPromise, targetsOf, type Target } from "../weave/targets.js";
import { annotatedCoverage, ruledCoverage, type CompiledRules, type Coverage } from "./coverage.js";

/** It has a transaction, or is a helper that only methods with one call. */
function runsInTransaction({ bean, member }: Target, all: readonly Target[]): boolean {
  const hasOne = ({ name }: Method): boolean =>
    bean.woven.some(({ method, layers }) => method.name === name && layers.some(({ kind }) => kind === "enclose"));
  if (hasOne(member)) return true;
  if (member.visibility === "public") return false;
  const callers = all.filter((each) => each.member.selfCalls.some(({ name }) => name === member.name));
  return callers.length > 0 && callers.every((each) => hasOne(each.member));
}

/** Call it once the bean has its transactions. */
export function checkSuperCalls({ report }: Draft, bean: BeanDefinition, rules: readonly CompiledRules[]): void {
  const coverageOf = (target: Target): Coverage | undefined =>
    annotatedCoverage(target) ?? [...ruledCoverage(target, rules).values()][0];
  for (const { caller, called } of superCallsOf(bean)) {
    const { name } = called.member;
    const coverage = returnsPromise(called.member) && coverageOf(called);
    if (!coverage) continue;
    const { definition, location } = coverage.source;
    const { propagation = "REQUIRED" } = definition;
    const inTransaction = runsInTransaction(caller, targetsOf(bean));
    // An override that has a transaction has chosen the definition for the whole call.
    const isLost = ["REQUIRES_NEW", "NESTED"].includes(propagation)
      ? !inTransaction ||
        (name !== caller.member.name && coverageOf(caller)?.source.definition.propagation !== propagation)
      : !inTransaction && ["REQUIRED", "MANDATORY"].includes(propagation);
    if (!isLost) continue;
    const message = `${methodLabel(caller.member)} calls super.${name}, which runs ${methodLabel(called.member)} without its ${propagation} transaction.`;
    const notes = [{ label: "asked for by", text: coverage.label, location }];
    report("skipped-transaction", caller.member.location, message, { notes });
  }
}
