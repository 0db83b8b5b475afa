import { outside } from "../core/ambient.js";
import type { ContextOptions } from "../core/context.js";
import { Context } from "./context.js";

/** The generated function that makes a context's beans. It returns a promise where some start asynchronously. */
export type Wiring = (context: Context, options: ContextOptions) => Promise<unknown> | void;

/** The caller gets the error that came first, so those of the clean-up can only be logged. */
export function abandon(context: Context): Promise<void> {
  return context.close().catch(console.error);
}

/** What `createContext` compiles to. */
export async function start(wire: Wiring, options: ContextOptions = {}): Promise<Context> {
  const context = new Context();
  try {
    await outside(() => wire(context, options));
    await context.finishStart?.();
    context.assertOpen();
  } catch (error) {
    await abandon(context);
    throw error;
  }
  return context;
}

/** What `createContextSync` compiles to. */
export function startSync(wire: Wiring, options: ContextOptions = {}): Context {
  const context = new Context();
  try {
    outside(() => wire(context, options));
    // Nobody is left to await events that were held back, so a listener's error is an unhandled rejection.
    void context.finishStart?.();
  } catch (error) {
    void abandon(context);
    throw error;
  }
  return context;
}
