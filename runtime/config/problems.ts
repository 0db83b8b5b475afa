import { HairspringError } from "../core/error.js";
import { kebabCase, type Found, type Source } from "./sources.js";

/** In the order in which they give their code to an error that lists several. */
const CODES = ["missing-property", "circular-placeholder", "invalid-property"] as const;

/** One reason why properties cannot be used. `text` names keys, types and sources, and never a value. */
export interface Problem {
  readonly code: (typeof CODES)[number];
  readonly text: string;
  /** The key itself is unset, rather than one that its value names. An optional point lets that pass. */
  readonly unset?: boolean;
  /** A key of the wrong shape for its field. It is no problem if it is there for another point, which reads it. */
  readonly stray?: Omit<Found, "value">;
}

const keysRead = new WeakMap<Source, Set<string>>();

export function noteRead({ source, key }: Found): void {
  keysRead.set(source, (keysRead.get(source) ?? new Set<string>()).add(key));
}

/** To be asked once every point is read. */
export function stands({ stray }: Problem): boolean {
  const read = stray && keysRead.get(stray.source);
  if (!read) return true;
  const list = stray.key.replace(/\[\d+\]$/, "");
  return ![stray.key, list, kebabCase(list)].some((key) => read.has(key));
}

export function throwIfAny(problems: readonly Problem[], heading: string): void {
  const code = CODES.find((each) => problems.some((problem) => problem.code === each));
  if (code) throw new HairspringError(code, [heading, ...new Set(problems.map(({ text }) => text))].join("\n  "));
}
