import { outside } from "../core/ambient.js";
import type { Box, Context, Getter } from "./context.js";
import { trackStart } from "./drain.js";
import { circular, notReady } from "./errors.js";
import type { Expose } from "./lazy.js";
import type { Lifetime } from "./lifetime.js";

export interface AsyncSingleton<T> {
  (): T;
  /** Starts it if nobody has, and waits until it is initialised. */
  ready(): Promise<Box<T>>;
  /** For the members of its cycle, which cannot wait for it to be initialised. */
  wired(): Promise<Box<T>>;
}

/** Runs a maker, and fails if its lifetime was closed meanwhile: the bean is then about to be destroyed. */
export async function makeWithin<T>(lifetime: Lifetime, make: () => Promise<Box<T>>): Promise<Box<T>> {
  lifetime.assertOpen();
  const box = await trackStart(lifetime, make());
  lifetime.assertOpen();
  return box;
}

/** A singleton with an asynchronous step. Callers share one attempt; after a failure, the next one tries again. */
export function lazyAsync<T>(
  context: Context,
  name: string,
  make: (expose: Expose<T>) => Promise<Box<T>>,
): AsyncSingleton<T> {
  let box: Box<T> | undefined;
  let attempt: Promise<Box<T>> | undefined;
  let entered = false;
  const expose: Expose<T> = (bean) => void (box = [bean]);

  function ready(): Promise<Box<T>> {
    if (attempt) return attempt;
    if (entered) return Promise.reject(circular(name));
    entered = true;
    attempt = outside(() => makeWithin(context, () => make(expose))).then((made) => (box = made));
    entered = false;
    attempt.catch(() => (attempt = box = undefined));
    return attempt;
  }

  const get = (): T => {
    if (!box) throw entered ? circular(name) : notReady(name);
    return box[0];
  };
  return Object.assign(get, { ready, wired: () => (box ? Promise.resolve(box) : ready()) });
}

/** A prototype with an asynchronous step. */
export function asyncPrototype<T>(name: string, ready: (scope?: Lifetime) => Promise<Box<T>>): Getter<T> {
  const refuse = (): T => {
    throw notReady(name);
  };
  return Object.assign(refuse, { ready });
}

/** Waits for a bean's dependencies. If the start failed or the context closed meanwhile, the bean is not built. */
export async function waitFor(lifetime: Lifetime, ...dependencies: Promise<unknown>[]): Promise<void> {
  await Promise.all(dependencies);
  lifetime.assertOpen();
}
