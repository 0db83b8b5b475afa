// A factory method may give an object that is also another bean. Only the run can tell, and each step is then taken once.
import type { Lifetime } from "./lifetime.js";

const claims = /* @__PURE__ */ new WeakMap<Lifetime, WeakMap<object, Map<string, string>>>();

/** Whether a step on an object is the task of the bean called `name`: the first to ask has it. */
export function claim(context: Lifetime, name: string, instance: object, step: string): boolean {
  if (Object(instance) !== instance) return true;
  if (!claims.has(context)) claims.set(context, new WeakMap());
  const objects = claims.get(context)!;
  const steps = objects.get(instance) ?? new Map<string, string>();
  if (!steps.has(step)) objects.set(instance, steps.set(step, name));
  return steps.get(step) === name;
}
