import type { Method } from "../../model/declarations.js";

/** Past this many optional parameters, the rarer counts take the general path. */
const MOST_COUNTS = 4;

/** How a wrapper takes a method's arguments without an array. */
export interface Arity {
  /** The wrapper's parameters, which give it the method's `length`. */
  readonly parameterList: string;
  readonly names: readonly string[];
  /** The numbers of arguments that are passed on one by one, rising. Any other number travels in an array. */
  readonly counts: readonly number[];
}

export function arityOf({ parameters }: Method): Arity {
  const fixed = parameters.filter((parameter) => !parameter.rest);
  const names = fixed.map((_, index) => `$$a${index}`);
  const required = fixed.findLastIndex((parameter) => !parameter.optional) + 1;
  const counts = Array.from({ length: fixed.length - required + 1 }, (_, index) => required + index);
  return {
    parameterList: names.map((name, index) => (fixed[index]!.hasDefault ? `${name} = undefined` : name)).join(", "),
    names,
    counts: counts.slice(0, MOST_COUNTS),
  };
}
