// Arguments travel one by one where they can: V8 does not inline a function that is reached by `apply`.
import type { Method } from "../../model/declarations.js";

/** Past this many optional parameters, the rarer counts take the general path. */
const MOST_COUNTS = 4;

/** How a wrapper takes a method's arguments without an array. */
export interface Arity {
  /** The wrapper's parameters. */
  readonly names: readonly string[];
  /** The numbers of arguments that are passed on one by one, rising. Any other number travels in an array. */
  readonly counts: readonly number[];
}

export function arityOf({ parameters }: Method, names: readonly string[]): Arity {
  const fixed = parameters.filter((parameter) => !parameter.rest);
  const required = fixed.findLastIndex((parameter) => !parameter.optional) + 1;
  const counts = Array.from({ length: fixed.length - required + 1 }, (_, index) => required + index);
  return { names, counts: counts.slice(0, MOST_COUNTS) };
}

export function printCall(callee: string, receiver: string, given: readonly string[]): string {
  return `${callee}.call(${[receiver, ...given].join(", ")})`;
}

/** Passes on the running call's arguments, exactly as many as it had. `counts` are those that get a fast path. */
export function printForward(callee: string, receiver: string, { names, counts }: Arity): string {
  const fast = counts.map(
    (count) => `arguments.length === ${count} ? ${printCall(callee, receiver, names.slice(0, count))} : `,
  );
  const general = `${callee}.apply(${receiver}, arguments)`;
  return fast.length > 0 ? `(${fast.join("")}${general})` : general;
}
