import type { ApplicationContext } from "../core/context.js";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
const contexts = new Set<ApplicationContext>();

async function shutDown(signal: NodeJS.Signals): Promise<void> {
  // With the handlers gone, a second signal ends a shutdown that hangs.
  for (const each of SIGNALS) process.off(each, shutDown);
  for (const context of [...contexts].reverse()) {
    await context.close().catch((error: unknown) => {
      console.error(error);
      process.exitCode = 1;
    });
  }
  contexts.clear();
  if (process.listenerCount(signal) === 0) process.exit();
}

/**
 * Closes the context on SIGINT or SIGTERM and then exits: with status 0, or with 1 if a bean failed to close.
 * A program that has its own listener for the signal is left to exit by itself. A second signal ends it at once.
 */
export function closeOnSignals(context: ApplicationContext): void {
  if (contexts.size === 0) for (const signal of SIGNALS) process.on(signal, shutDown);
  contexts.add(context);
}
