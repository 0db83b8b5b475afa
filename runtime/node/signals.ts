import type { ApplicationContext } from "../core/context.js";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
/** Each with what must end before it closes. */
const contexts = new Map<ApplicationContext, (() => unknown)[]>();

async function shutDown(signal: NodeJS.Signals): Promise<void> {
  // With the handlers gone, a second signal ends a shutdown that hangs.
  for (const each of SIGNALS) process.off(each, shutDown);
  for (const [context, before] of [...contexts].reverse()) {
    for (const step of [...before, () => context.close()]) {
      try {
        await step();
      } catch (error) {
        console.error(error);
        process.exitCode = 1;
      }
    }
  }
  contexts.clear();
  if (process.listenerCount(signal) === 0) process.exit();
}

/**
 * Closes the context on SIGINT or SIGTERM and then exits: with status 0, or with 1 if a bean failed to close.
 * A program that has its own listener for the signal is left to exit by itself. A second signal ends it at once.
 * `before` is awaited while the context is still open: stop a server there, so that its requests can finish.
 */
export function closeOnSignals(context: ApplicationContext, { before }: { before?: () => unknown } = {}): void {
  if (contexts.size === 0) for (const signal of SIGNALS) process.on(signal, shutDown);
  contexts.set(context, [...(contexts.get(context) ?? []), ...(before ? [before] : [])]);
}
