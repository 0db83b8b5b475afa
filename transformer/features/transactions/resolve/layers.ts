// Puts a transaction around each method that an annotation or a rule covers.
import type { BeanDefinition, Expression } from "../../../model/beans.js";
import { literal } from "../../../model/expressions.js";
import { addLayer } from "../../../model/weave.js";
import type { Draft } from "../../../resolve/draft.js";
import { methodLabel, targetsOf } from "../../../resolve/weave/targets.js";
import { createPointcutCompiler } from "../../aspects/index.js";
import { admits, checkResult } from "./admission.js";
import { annotatedCoverage, ruledCoverage, type CompiledRules, type Coverage } from "./coverage.js";
import { TRANSACTION, declaredIn } from "./declared.js";
import { entriesOf } from "./definitions.js";
import { managerPoint } from "./manager.js";
import { reportUnusedRules } from "./unused.js";
import { checkWrappedFields } from "./wrapped-fields.js";

function compileRules(draft: Draft): CompiledRules[] {
  const { rules: all } = declaredIn(draft);
  if (all.length === 0) return [];
  const compiler = createPointcutCompiler(draft.project, draft.beans, draft.report);
  return all.flatMap((rules) => {
    // For its errors, which must show before some method comes to have such a name.
    for (const method of rules.methods) entriesOf(draft, method);
    const pointcut = compiler.compile(rules.pointcut);
    return pointcut ? [{ rules, pointcut }] : [];
  });
}

function weaveBean(draft: Draft, bean: BeanDefinition, compiled: readonly CompiledRules[], used: Coverage[]): void {
  const { defaults } = declaredIn(draft);
  const managers = new Map<string | undefined, Expression>();
  for (const target of targetsOf(bean)) {
    const ruled = ruledCoverage(target, compiled);
    used.push(...ruled.values());
    const annotated = annotatedCoverage(target);
    const covered = new Set<string | undefined>();
    for (const coverage of annotated ? [annotated] : ruled.values()) {
      const { label, source, management } = coverage;
      const manager = management.manager ?? defaults?.manager;
      if (covered.has(manager) || !admits(draft, target, coverage)) continue;
      covered.add(manager);
      checkResult(draft, target, coverage);
      const name = methodLabel(target.member);
      if (!managers.has(manager)) {
        managers.set(manager, draft.resolve(managerPoint(`${label} ${name}`, management.location, manager), bean));
      }
      const entries = [...new Map([["name", literal(name)], ...entriesOf(draft, source)])];
      addLayer(
        bean,
        { method: target.member, returnsPromise: true },
        {
          kind: "enclose",
          role: TRANSACTION,
          label,
          location: source.location,
          order: management.order ?? defaults?.order,
          on: managers.get(manager)!,
          name: "run",
          arguments: [{ kind: "object", entries }],
        },
      );
    }
  }
}

export function addTransactionLayers(draft: Draft): void {
  const compiled = compileRules(draft);
  const used: Coverage[] = [];
  for (const bean of draft.beans.filter(({ role }) => role === "declared")) {
    weaveBean(draft, bean, compiled, used);
    checkWrappedFields(draft, bean);
  }
  reportUnusedRules(
    draft,
    compiled.map(({ rules }) => rules),
    used,
  );
}
