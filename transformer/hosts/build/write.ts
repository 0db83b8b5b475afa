import fs from "node:fs";
import { dirname } from "pathe";
import { digest, fingerprintOf } from "../changes/fingerprint.js";
import { SetupError } from "../setup-error.js";

/** Leaves a file that already has this text alone, so that whatever watches it is not woken. Returns its fingerprint. */
export function writeIfChanged(path: string, text: string): string {
  const fingerprint = digest(text);
  try {
    if (fingerprintOf(path) === fingerprint) return fingerprint;
    if (!fs.existsSync(dirname(path))) fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, text);
    return fingerprint;
  } catch (error) {
    throw new SetupError(`Could not write ${path}: ${(error as Error).message}`);
  }
}

/** Removes what an earlier build wrote and this one does not, unless it has been changed since. */
export function removeObsolete(earlier: Iterable<[string, string]>, current: ReadonlyMap<string, string>): void {
  for (const [path, fingerprint] of earlier) {
    if (!current.has(path) && fingerprintOf(path) === fingerprint) fs.rmSync(path, { force: true });
  }
}
