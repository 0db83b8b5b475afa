// How generated code asks the constraints that `constraint` made.
import { HairspringError } from "../core/error.js";
import type { Class } from "../core/markers.js";
import type { Walk } from "./walk.js";

type Test = (value: unknown, parameters?: object) => unknown;

/**
 * Where the value's parts could not be held against their types beforehand (`unchecked`), a `TypeError` from the test
 * means that they are of the wrong types.
 */
export function satisfies(test: Test, code: string, value: unknown, unchecked?: boolean, parameters?: object): boolean {
  let answer: unknown;
  try {
    // A second parameter may mean something else, as in `isUUID(text, version)`, so it gets nothing unasked.
    const isWanted = parameters && (test.length > 1 || Object.keys(parameters).length > 0);
    answer = isWanted ? test(value, parameters) : test(value);
  } catch (error) {
    if (unchecked && error instanceof TypeError) return false;
    throw error;
  }
  if (typeof answer === "boolean") return answer;
  if (typeof (answer as PromiseLike<unknown> | undefined)?.then !== "function") return Boolean(answer);
  throw new HairspringError("async-constraint", `The constraint ${code} returned a promise; it must answer at once.`);
}

/** The test of the bean that decides a constraint. */
export function beanTest({ options }: Walk, type: Class, code: string): Test {
  const found =
    options.constraintValidators?.find((validator) => validator instanceof type) ??
    options.lookups?.find(([known]) => known === type)?.[1]();
  if (found) return (found as { isValid: Test }).isValid.bind(found);
  throw new HairspringError(
    "no-such-bean",
    `The constraint ${code} is decided by a bean, which this call was not given. Make its validator a bean and pass ` +
      `an injected ValidationContext as the options, or list an instance in \`constraintValidators\`.`,
  );
}
