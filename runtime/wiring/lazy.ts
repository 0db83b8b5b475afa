import { outside } from "../core/ambient.js";
import type { Context } from "./context.js";
import { circular } from "./errors.js";

/** Lets the other members of a cycle have a bean that is wired and not yet initialised. */
export type Expose<T> = (bean: T) => void;

/** A singleton that is made on first need. If making it fails, the next caller tries again. */
export function lazy<T>(context: Context, name: string, make: (expose: Expose<T>) => T): () => T {
  let bean: T;
  let available = false;
  let making = false;
  const expose: Expose<T> = (wired) => {
    bean = wired;
    available = true;
  };
  return () => {
    if (available) return bean;
    if (making) throw circular(name);
    context.assertOpen();
    making = true;
    try {
      expose(outside(() => make(expose)));
    } catch (error) {
      available = false;
      throw error;
    } finally {
      making = false;
    }
    return bean;
  };
}

/** Guards the maker of a bean that can reach itself through a Provider, which would otherwise overflow the stack. */
export function nonReentrant<Scope, T>(name: string, make: (scope: Scope) => T): (scope: Scope) => T {
  let making = false;
  return (scope) => {
    if (making) throw circular(name);
    making = true;
    try {
      return make(scope);
    } finally {
      making = false;
    }
  };
}
