import { HairspringError } from "../core/error.js";

/** Checks a post-processor's result for a bean whose cycle already holds the original. */
export function assertNotReplaced(name: string, bean: unknown, result: unknown): void {
  if ((result ?? bean) === bean) return;
  throw new HairspringError(
    "circular-dependency",
    `A post-processor replaced "${name}", but the other beans of its cycle already hold the original. Break the cycle, or leave this bean as it is.`,
  );
}
