// For the beans whose factory may give `null` or `undefined`, which then count as absent.
import { HairspringError } from "../core/error.js";
import type { Context } from "./context.js";

export function required<T>(name: string, point: string, bean: T): T {
  if (bean !== null && bean !== undefined) return bean;
  throw new HairspringError(
    "no-such-bean",
    `The bean "${name}" is ${bean}, and ${point} needs it. Make that optional.`,
  );
}

/** Takes the absent beans out of a collection that was just made. */
export function withoutAbsent<T extends object>(beans: T): T {
  if (Array.isArray(beans)) return beans.filter((bean) => bean != null) as T;
  if (beans instanceof Set || beans instanceof Map) {
    for (const [key, bean] of beans.entries()) if (bean == null) beans.delete(key);
    return beans;
  }
  return Object.fromEntries(Object.entries(beans).filter(([, bean]) => bean != null)) as T;
}

/** Makes `getAll` leave out the absent beans. */
export function skipAbsent(context: Context): void {
  const getAll = context.getAll.bind(context);
  context.getAll = (key) => getAll(key).filter((bean) => bean != null);
}
