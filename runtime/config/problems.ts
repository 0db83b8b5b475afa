import { HairspringError } from "../core/error.js";
import type { Found } from "./sources.js";

export type ProblemCode = "missing-property" | "circular-placeholder" | "invalid-property";

/** One reason why properties cannot be used. `text` names keys, types and sources, and never a value. */
export interface Problem {
  /** Without one, it is only a warning. */
  readonly code?: ProblemCode;
  readonly text: string;
  /** A required field is not set. That is no problem if nothing else is set for the optional object around it. */
  readonly unset?: boolean;
  /** A key that does not fit its field. It is no problem if it is there for another point, which reads it. */
  readonly stray?: Omit<Found, "value">;
}

export function throwIfAny(problems: readonly Problem[], heading: string): void {
  // The first that applies gives its code to an error that lists several.
  for (const code of ["missing-property", "circular-placeholder", "invalid-property"]) {
    if (problems.some((problem) => problem.code === code)) {
      throw new HairspringError(code, [heading, ...new Set(problems.map((problem) => problem.text))].join("\n  "));
    }
  }
}
