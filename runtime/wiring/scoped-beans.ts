// The getters of beans that live in a named scope.
import { HairspringError } from "../core/error.js";
import { makeWithin } from "./async-beans.js";
import type { Box, Context, Getter } from "./context.js";
import { notReady } from "./errors.js";
import type { Lifetime } from "./lifetime.js";
import { ambientScope, type Scope } from "./scope.js";

/** The scope called `scopeName` that is `from` or encloses it. Its beans stay usable until they are destroyed. */
export function owner(context: Context, from: Lifetime | undefined, scopeName: string, name: string): Scope {
  let scope = (from as Scope | undefined) ?? ambientScope(context);
  while (scope && scope.name !== scopeName) scope = scope.outer;
  if (!scope) {
    throw new HairspringError(
      "scope-inactive",
      `The bean "${name}" lives in the "${scopeName}" scope, and none is open here. Ask inside openScope("${scopeName}").run(...), which requestScope does for a request, or in a callback wrapped by bindToScope; a scope whose bean holds it must be opened inside that one.`,
    );
  }
  if (scope.ended) scope.assertOpen();
  return scope;
}

export function scoped<T>(context: Context, scopeName: string, name: string, make: (scope: Scope) => T): Getter<T> {
  return (from) => {
    const scope = owner(context, from, scopeName, name);
    const { instances } = scope;
    let bean = instances.get(make) as T;
    if (bean === undefined && !instances.has(make)) {
      scope.assertOpen();
      instances.set(make, (bean = make(scope)));
    }
    return bean;
  };
}

interface Attempt<T> {
  readonly promise: Promise<Box<T>>;
  box?: Box<T>;
}

export function scopedAsync<T>(
  context: Context,
  scopeName: string,
  name: string,
  make: (scope: Scope) => Promise<Box<T>>,
): Getter<T> {
  const get = (from?: Lifetime): T => {
    const { box } = (owner(context, from, scopeName, name).instances.get(make) as Attempt<T> | undefined) ?? {};
    if (!box) throw notReady(name);
    return box[0];
  };
  async function ready(from?: Lifetime): Promise<Box<T>> {
    const scope = owner(context, from, scopeName, name);
    const known = scope.instances.get(make) as Attempt<T> | undefined;
    if (known) return known.promise;
    scope.attach();
    const attempt: Attempt<T> = { promise: makeWithin(scope, () => make(scope)) };
    scope.instances.set(make, attempt);
    try {
      return (attempt.box = await attempt.promise);
    } catch (error) {
      scope.instances.delete(make);
      throw error;
    }
  }
  return Object.assign(get, { ready });
}

/** A bean that `openScope` is given. */
export function suppliedToScope(context: Context, scopeName: string, name: string): Getter {
  return (from) => {
    const { supplied } = owner(context, from, scopeName, name);
    if (supplied && Object.hasOwn(supplied, name)) return supplied[name];
    throw new HairspringError("no-such-bean", `This "${scopeName}" scope was opened without the bean "${name}".`);
  };
}
