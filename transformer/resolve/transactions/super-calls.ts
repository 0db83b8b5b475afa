// A transaction is in a subclass of the bean's class, so a call through `super` goes past it.
import type { BeanDefinition } from "../../model/beans.js";
import { lineageOf, methodsOf } from "../../model/classes.js";
import type { Method } from "../../model/declarations.js";
import { withoutNullish } from "../../model/types.js";
import type { Draft } from "../draft.js";
import { methodLabel, returnsPromise, targetsOf, type Target } from "../weave/targets.js";
import { annotatedCoverage, ruledCoverage, type CompiledRules, type Coverage } from "./coverage.js";

/** What `super[name]` means in the caller's body. */
function calledBy({ bean, member }: Target, name: string): Target | undefined {
  const lineage = lineageOf(withoutNullish(bean.type));
  const bases = lineage.slice(lineage.findIndex(({ declaration }) => declaration === member.owner) + 1);
  const found = bases.flatMap(methodsOf).find((each) => each.member.name === name && !each.member.static);
  return found && { ...found, bean };
}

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
  if (lineageOf(withoutNullish(bean.type)).length < 2) return;
  const targets = targetsOf(bean);
  for (const caller of targets.filter(({ member }) => !member.static && !member.owner.external)) {
    for (const name of caller.member.superCalls ?? []) {
      const called = calledBy(caller, name);
      const coverage = called && returnsPromise(called.member) && coverageOf(called);
      if (!coverage) continue;
      const { definition, location } = coverage.source;
      const { propagation = "REQUIRED" } = definition;
      const inTransaction = runsInTransaction(caller, targets);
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
}
