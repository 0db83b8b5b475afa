// The parts of an `AnnotatedMethod`.
import type { Class } from "../core/markers.js";

type Invoke = (...given: unknown[]) => unknown;
type Bean = Record<string, Invoke>;

export function invoker(look: () => Bean, name: string): Invoke {
  return (...given) => look()[name]!(...given);
}

/** For a method that gives a promise, whose bean may have to be waited for. */
export function asyncInvoker(look: () => Promise<Bean>, name: string): Invoke {
  return async (...given) => (await look())[name]!(...given);
}

/** Whether a factory gave a bean, and one of the class `wanted` that is of none of the `earlier`. */
export function isOfCase(bean: unknown, earlier: readonly Class[], wanted?: Class): true | undefined {
  const isA = (made: Class): boolean => bean instanceof made;
  return (bean != null && !earlier.some(isA) && (!wanted || isA(wanted))) || undefined;
}
