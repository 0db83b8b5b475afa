import { HairspringError } from "../core/error.js";
import { skipAbsent } from "./absence.js";
import { Context, type Getter, type Key } from "./context.js";
import { closeBefore } from "./drain.js";

/** Makes a context fall back on its parent, and close before it. */
export function joinParent(context: Context, parent: unknown): Context {
  if (!(parent instanceof Context)) {
    throw new HairspringError(
      "invalid-parent",
      "The `parent` option is not a started context. Await createContext first.",
    );
  }
  parent.assertOpen();
  closeBefore(parent, context);
  const search = context.search.bind(context);
  const own = (key: Key): Getter[] => context.matching.get(key) ?? [];
  const hasOwn = (key: Key, name?: string): boolean =>
    own(key).some((getter) => name === undefined || own(name).includes(getter));
  context.parent = parent;
  skipAbsent(context);
  context.search = (key, name) => (context.closed || hasOwn(key, name) ? search(key, name) : parent.find(key, name));
  context.findAll = (key) => {
    context.assertOpen();
    return [...own(key), ...parent.findAll(key)];
  };
  return parent;
}

/** The getter of a parent's bean that a condition may have left out. */
export function findIfPresent(parent: Context, key: Key, name?: string): Getter {
  const isThere = parent.findAll(key).some((getter) => name === undefined || parent.findAll(name).includes(getter));
  return isThere ? parent.find(key, name) : Object.assign(() => undefined, { ready: async () => [undefined] as const });
}
