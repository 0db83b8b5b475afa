// Calls through `super`, which reach the base class's body and none of the layers around it.
import type { BeanDefinition } from "../../model/beans.js";
import { lineageOf, methodsOf } from "../../model/classes.js";
import { withoutNullish } from "../../model/types.js";
import { targetsOf, type Target } from "./targets.js";

export interface SuperCall {
  readonly caller: Target;
  readonly called: Target;
}

export function superCallsOf(bean: BeanDefinition): SuperCall[] {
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
