// For beans atop a long chain of prototypes or scoped beans. Their makers are generators, which yield the making of what
// they need, so that the chain is kept in a list and not on the call stack.
import type { Context, Getter } from "./context.js";
import { circular } from "./errors.js";
import type { Lifetime } from "./lifetime.js";
import type { Scope } from "./scope.js";
import { owner } from "./scoped-beans.js";

type Making<T = unknown> = Generator<Making, T, unknown>;

type Steps<T, From = Lifetime> = (scope: From) => Making<T>;

function run<T>(whole: Making<T>): T {
  const pending: Making[] = [whole];
  let result: unknown;
  let failed = false;
  for (let making; (making = pending.at(-1));) {
    try {
      const step: IteratorResult<Making> = failed ? making.throw(result) : making.next(result);
      if (step.done) pending.pop();
      else pending.push(step.value);
      [result, failed] = [step.value, false];
    } catch (error) {
      pending.pop();
      [result, failed] = [error, true];
    }
  }
  if (failed) throw result;
  return result as T;
}

/** The getter of a prototype. Makers that are generators themselves yield its `steps`. */
export function stepwise<T>(steps: Steps<T, Lifetime | undefined>): Getter<T> {
  return Object.assign((scope?: Lifetime) => run(steps(scope)), { steps });
}

/** As `scoped`. */
export function scopedStepwise<T>(context: Context, scopeName: string, name: string, make: Steps<T, Scope>): Getter<T> {
  return stepwise(function* (from) {
    const scope = owner(context, from, scopeName, name);
    if (!scope.instances.has(make)) {
      scope.assertOpen();
      scope.instances.set(make, yield make(scope));
    }
    return scope.instances.get(make) as T;
  });
}

/** As `nonReentrant`. */
export function nonReentrantStepwise<T, From>(name: string, make: Steps<T, From>): Steps<T, From> {
  let making = false;
  return function* (scope) {
    if (making) throw circular(name);
    making = true;
    try {
      return (yield make(scope)) as T;
    } finally {
      making = false;
    }
  };
}
