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

function uncompiled(): never {
  throw new HairspringError(
    "not-compiled",
    "This lookup was not compiled by Hairspring, as none in a .vue, .svelte or JavaScript file is. " +
      "Make it in a TypeScript file that tsconfig.json includes, and import the result.",
  );
}

function refuseKeys(context: Context, isUncompiled: (key: Key) => boolean): void {
  const { findAll, search } = context;
  const checked = (key: Key): Key => (!context.closed && isUncompiled(key) ? uncompiled() : key);
  context.findAll = (key) => findAll.call(context, checked(key));
  context.search = (key, name) => search.call(context, checked(key), name);
}

/** For an exported context, which has only the methods, and with "some" only the rows, that compiled code uses. */
export function refuseUncompiled(context: Context, answers: "all" | "some"): void {
  const isTypeKey = (key: Key): boolean => typeof key === "string" && key.startsWith("<");
  refuseKeys(
    context,
    (key) => key === undefined || (answers === "some" && !isTypeKey(key) && !context.matching.has(key)),
  );
  for (const method of ["getAsync", "openScope", "has", "beanNames", "register"]) {
    if (!(method in context)) Object.assign(context, { [method]: uncompiled });
  }
}

/** Adds `has`, `beanNames` and `register`. Every context that leaves the compiler's sight has them. */
export function enableNames(context: Context, names: string[]): void {
  // A compiled lookup by type has a key in place of its type argument.
  refuseKeys(context, (key) => key === undefined);
  Object.assign(context, {
    has: (name: string) => name !== undefined && context.findAll(name).length > 0,
    beanNames: () => [...names],
    register(name: string, create: () => unknown) {
      context.assertOpen();
      if (context.matching.has(name)) {
        throw new HairspringError("duplicate-name", `A bean is already named "${name}". Choose another name.`);
      }
      const getter = lazy(context, name, () => create());
      context.provide([[getter, name]]);
      names.push(name);
      // Only the bean itself can tell its class.
      const { search } = context;
      context.search = (key, asked) =>
        asked === name && typeof key === "function" && context.find(name)() instanceof key
          ? getter
          : search.call(context, key, asked);
    },
  });
}
