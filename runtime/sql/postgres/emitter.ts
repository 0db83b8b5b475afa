// A pool of pg's kind also runs where node:events cannot be imported, as Neon's does at the edge.
import type { EventEmitter } from "node:events";

/** An `EventEmitter`, once `inheritEmitter` has run. Its methods need no constructor. */
export const Emitter = class {} as unknown as new () => EventEmitter;

/** Takes the platform's class, or else the one that the pool extends. */
export function inheritEmitter(pool: object): void {
  const events = globalThis.process?.versions?.node ? process.getBuiltinModule?.("node:events") : undefined;
  let base: object = events?.EventEmitter.prototype ?? pool;
  while ("emit" in Object.getPrototypeOf(base)) base = Object.getPrototypeOf(base) as object;
  Object.setPrototypeOf(Emitter.prototype, base);
}
