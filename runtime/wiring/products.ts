// The products of a FactoryBean, where only the run can tell whether they are kept, or are promises.
import { outside } from "../core/ambient.js";
import type { FactoryBean } from "../core/contracts.js";
import { HairspringError } from "../core/error.js";
import type { Box } from "./context.js";

const kept = /* @__PURE__ */ new WeakMap<object, unknown>();

export function productOf<T>(factory: FactoryBean<unknown>, make: () => T): T {
  if (factory.isSingleton?.() === false) return make();
  if (!kept.has(factory)) kept.set(factory, outside(make));
  return kept.get(factory) as T;
}

export async function asyncProductOf<T>(factory: FactoryBean<unknown>, make: () => Promise<Box<T>>): Promise<Box<T>> {
  const attempt = productOf(factory, make);
  try {
    return await attempt;
  } catch (error) {
    if (kept.get(factory) === attempt) kept.delete(factory);
    throw error;
  }
}

/** Checks the product of a factory that is only known as a `FactoryBean<T>`, which was taken to be synchronous. */
export function syncProduct<T>(name: string, product: T): T {
  if (!(product instanceof Promise)) return product;
  throw new HairspringError(
    "async-in-sync",
    `The factory of "${name}" gave a promise. Type the factory by its own class, so that the build can see that.`,
  );
}
