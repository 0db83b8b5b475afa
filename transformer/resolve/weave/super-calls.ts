// Calls through `super`, which reach the base class's body and none of the layers around it.
import type { DiagnosticName } from "../../diagnostics/catalogue/index.js";
import type { Note, Report } from "../../diagnostics/diagnostic.js";
import type { BeanDefinition } from "../../model/beans.js";
import { lineageOf, methodsOf } from "../../model/classes.js";
import { withoutNullish } from "../../model/types.js";
import { methodLabel, targetsOf, type Target } from "./targets.js";

export interface SuperCall {
  readonly caller: Target;
  readonly called: Target;
}

export interface SkippedLayer {
  readonly diagnostic: DiagnosticName;
  /** Completes "... runs the method without ". */
  readonly what: string;
  readonly note: Note;
}

function superCallsOf(bean: BeanDefinition): SuperCall[] {
  const lineage = lineageOf(withoutNullish(bean.type));
  if (lineage.length < 2) return [];
  const callers = targetsOf(bean).filter(({ member }) => !member.static && !member.owner.external);
  return callers.flatMap((caller) =>
    (caller.member.superCalls ?? []).flatMap((name) => {
      const bases = lineage.slice(lineage.findIndex(({ declaration }) => declaration === caller.member.owner) + 1);
      const found = bases.flatMap(methodsOf).find(({ member }) => member.name === name && !member.static);
      return found ? { caller, called: { ...found, bean } } : [];
    }),
  );
}

export function checkSuperCalls(
  bean: BeanDefinition,
  skippedBy: (call: SuperCall) => readonly SkippedLayer[],
  report: Report,
): void {
  for (const call of superCallsOf(bean)) {
    const [caller, called] = [call.caller.member, call.called.member];
    for (const { diagnostic, what, note } of skippedBy(call)) {
      const message = `${methodLabel(caller)} calls super.${called.name}, which runs ${methodLabel(called)} without ${what}.`;
      report(diagnostic, caller.location, message, { notes: [note] });
    }
  }
}
