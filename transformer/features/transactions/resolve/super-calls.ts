// A transaction is in a subclass of the bean's class, so a call through `super` goes past it.
import type { Method } from "../../../model/declarations.js";
import { methodsWith } from "../../../model/weave.js";
import type { SkippedLayer, SuperCall } from "../../../resolve/weave/super-calls.js";
import { returnsPromise, targetsOf, type Target } from "../../../resolve/weave/targets.js";
import { annotatedCoverage, ruledCoverage, type CompiledRules, type Coverage } from "./coverage.js";
import { TRANSACTION } from "./declared.js";

/** It has a transaction, or is a helper that only methods with one call. */
function runsInTransaction({ bean, member }: Target, all: readonly Target[]): boolean {
  const hasOne = ({ name }: Method): boolean => methodsWith(bean, TRANSACTION).includes(name);
  if (hasOne(member)) return true;
  if (member.visibility === "public") return false;
  const callers = all.filter((each) => each.member.selfCalls.some(({ name }) => name === member.name));
  return callers.length > 0 && callers.every((each) => hasOne(each.member));
}

/** Call it once the bean has its transactions. */
export function skippedTransactions(rules: readonly CompiledRules[], { caller, called }: SuperCall): SkippedLayer[] {
  const coverageOf = (target: Target): Coverage | undefined =>
    annotatedCoverage(target) ?? [...ruledCoverage(target, rules).values()][0];
  const coverage = returnsPromise(called.member) && coverageOf(called);
  if (!coverage) return [];
  const { definition, location } = coverage.source;
  const { propagation = "REQUIRED" } = definition;
  const inTransaction = runsInTransaction(caller, targetsOf(caller.bean));
  // An override that has a transaction has chosen the definition for the whole call.
  const isLost = ["REQUIRES_NEW", "NESTED"].includes(propagation)
    ? !inTransaction ||
      (called.member.name !== caller.member.name && coverageOf(caller)?.source.definition.propagation !== propagation)
    : !inTransaction && ["REQUIRED", "MANDATORY"].includes(propagation);
  const note = { label: "asked for by", text: coverage.label, location };
  return isLost ? [{ diagnostic: "skipped-transaction", what: `its ${propagation} transaction`, note }] : [];
}
