import { randomUUID } from "node:crypto";
import type ts from "typescript";
import type { Compilation } from "../../compilation.js";
import { digest } from "../changes/fingerprint.js";
import type { ErrorsByFile } from "./diagnostics.js";

const SEPARATOR = "+hairspring.";

/**
 * An incremental build checks and emits a file again when its version changes. Ours must change with all that we
 * make of the file, which an edit to any other file may alter.
 */
export function foldIntoVersions(
  files: readonly ts.SourceFile[],
  compilation: Compilation,
  errors: ErrorsByFile,
): void {
  for (const file of files as readonly (ts.SourceFile & { version: string })[]) {
    const made = [
      compilation.rewritten.get(file.fileName)?.text ?? [],
      file === files[0] ? [...compilation.outputs.values()] : [],
      // The build info cannot give back a place in a file that is not in the program.
      (errors.get(file) ?? []).map((error) =>
        error.file === file ? JSON.stringify([error.start, error.messageText]) : randomUUID(),
      ),
    ].flat();
    // A watcher hands us the same file again, with what we added the last time.
    const [own] = file.version.split(SEPARATOR);
    file.version = made.length === 0 ? own! : own + SEPARATOR + digest(made.join("\0"));
  }
}
