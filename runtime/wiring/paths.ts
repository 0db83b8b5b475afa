import { HairspringError } from "../core/error.js";

/** An object on the way to a nested property, such as the `dept` of `dept.name`. */
export function onPath<T>(object: T, bean: string, path: string, step: string): NonNullable<T> {
  if (object !== null && object !== undefined) return object;
  throw new HairspringError(
    "unset-path",
    `The property ${path} of the bean "${bean}" cannot be set, since ${step} is ${object}. ` +
      `Give ${step} an initial value, or set it in an earlier <property>.`,
  );
}
