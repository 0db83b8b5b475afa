// The lookups that only some programs use.
import { HairspringError } from "../core/error.js";
import type { Context, Key } from "./context.js";
import { lazy } from "./lazy.js";
import type { Lifetime } from "./lifetime.js";

export async function getAsync(
  context: Context,
  scope: Lifetime | undefined,
  key: Key,
  name?: string,
): Promise<unknown> {
  const getter = context.find(key, name);
  const [bean] = getter.ready ? await getter.ready(scope) : [getter(scope)];
  if (typeof (bean as PromiseLike<unknown> | undefined)?.then === "function") {
    throw new HairspringError("thenable-bean", "This bean has a `then` method, so a promise would unwrap it. Use get.");
  }
  return bean;
}

export function enableGetAsync(context: Context): void {
  Object.assign(context, { getAsync: (key: Key, name?: string) => getAsync(context, undefined, key, name) });
}

/** Adds `has`, `beanNames` and `register`. */
export function enableNames(context: Context, names: string[]): void {
  Object.assign(context, {
    has: (name: string) => context.findAll(name).length > 0,
    beanNames: () => [...names],
    register(name: string, create: () => unknown) {
      context.assertOpen();
      if (context.matching.has(name)) {
        throw new HairspringError("duplicate-name", `A bean is already named "${name}". Choose another name.`);
      }
      context.provide([[lazy(context, name, () => create()), name]]);
      names.push(name);
    },
  });
}
