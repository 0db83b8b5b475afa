// A key that does not fit a bound field may be there for another point, which is only known once all are read.
import type { Problem } from "./problems.js";
import { kebabCase, type Source } from "./sources.js";
import { checkValues, type Maker, type Reader } from "./values.js";

export function notingReads(sources: readonly Source[]): readonly Source[] {
  for (const source of sources) source.read ??= new Set();
  return sources;
}

function stands({ stray }: Problem): boolean {
  if (!stray) return true;
  const list = stray.key.replace(/\[\d+\]$/, "");
  return ![stray.key, list, kebabCase(list)].some((key) => stray.source.read?.has(key));
}

const settleStrays: Reader = (_sources, problems) => {
  const warnings = new Set<string>();
  for (const problem of problems.splice(0).filter(stands)) {
    if (problem.code) problems.push(problem);
    else warnings.add(problem.text);
  }
  for (const warning of warnings) console.warn(warning);
  return undefined;
};

/** As `checkValues`, where some readers are binders. */
export function readValues(sources: readonly Source[], readers: readonly (Reader | undefined)[]): Maker[] {
  // Binders index each source once. The environment may have changed since another context did, hence the copies.
  const copies = notingReads(sources).map((source) => ({ ...source }));
  return checkValues(copies, [...readers, settleStrays]).slice(0, -1);
}
