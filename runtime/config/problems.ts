import { HairspringError } from "../core/error.js";

/** In the order in which they give their code to an error that lists several. */
const CODES = ["missing-property", "circular-placeholder", "invalid-property"] as const;

/** One reason why properties cannot be used. `text` names keys, types and sources, and never a value. */
export interface Problem {
  readonly code: (typeof CODES)[number];
  readonly text: string;
  /** The key itself is unset, rather than one that its value names. An optional point lets that pass. */
  readonly unset?: boolean;
}

export function throwIfAny(problems: readonly Problem[], heading: string): void {
  const code = CODES.find((each) => problems.some((problem) => problem.code === each));
  if (code) throw new HairspringError(code, [heading, ...new Set(problems.map(({ text }) => text))].join("\n  "));
}
