import { canonical, keysBelow } from "../../../runtime/config/relaxed.js";
import { kebabCase, type Source } from "../../../runtime/config/sources.js";
import { distance } from "fastest-levenshtein";
import type { ContextPlan } from "../../model/plan.js";
import type { ContextProperties } from "./context-properties.js";

function isSlipFor(name: string, field: string): boolean {
  const edits = distance(canonical(name), canonical(field));
  return edits <= Math.min(2, Math.floor(field.length / 4));
}

/** Warns of a key that nothing reads and that is nearly a bound field's: the field would quietly keep its default. */
export function checkUnbound(
  { draft, prefixes, readings }: ContextProperties,
  plan: ContextPlan,
  used: ReadonlyMap<Source, ReadonlySet<string>>,
): void {
  for (const { prefix, bean, location } of prefixes.filter((each) => plan.live.has(each.bean))) {
    const demands = readings.filter(({ holder }) => holder === bean).flatMap((reading) => reading.demands);
    const bound = demands.flatMap((demand) => (demand.kind === "bound" ? kebabCase(demand.key) : []));
    const start = prefix ? kebabCase(prefix).length + 1 : 0;
    for (const [source, keys] of used) {
      for (const { key, rest } of keysBelow(source, prefix).filter((each) => !keys.has(each.key))) {
        const meant = bound.find((field) => isSlipFor(rest.join("."), field.slice(start)));
        if (!meant) continue;
        draft.report("unbound-property", location, `Nothing reads ${key} (from ${source.name}).`, {
          remedy: `Did you mean "${meant}"?`,
        });
      }
    }
  }
}
