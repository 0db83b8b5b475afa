// What every host gives to `compile` (compile.ts) and gets back.
import type { Diagnostic, Report } from "./diagnostics/diagnostic.js";
import type { WithErrors } from "./diagnostics/log.js";
import type { PlannedContext } from "./model/plan.js";
import type { FileReader, ScannedFolder, SourceLibraries } from "./model/project.js";
import type { TypeScriptProgram } from "./typescript/port.js";

export interface CompileInput {
  readonly program: TypeScriptProgram;
  readonly files: FileReader;
  readonly sourceLibraries?: SourceLibraries | undefined;
  /** The host's own checks. What they report is silenced, or made an error, like any other warning. */
  readonly check?: (scans: readonly ScannedFolder[], report: Report) => void;
}

export interface SourceMap {
  readonly version: number;
  readonly sources: string[];
  readonly sourcesContent?: (string | null)[];
  readonly names: string[];
  readonly mappings: string;
}

/** A change to the user's text. An insertion has no extent, and an appendix no position either. */
export interface Edit {
  readonly kind: "replace" | "remove" | "insert" | "append" | "move";
  readonly start: number;
  readonly end: number;
  readonly code: string;
  /** For a move: where the text goes, with the edits within it, between `code` and `closing`. */
  readonly destination?: { readonly offset: number; readonly closing: string };
}

export interface RewrittenFile {
  /** TypeScript, meant to be emitted and not type-checked. It has no BOM unless the compiler's text had one. */
  readonly text: string;
  /** From `text` to the user's text; its one source is the file's absolute path. Made on demand. */
  map(): SourceMap;
  /** Other files shaped it, so any change to the program may change it. */
  readonly dependsOnProgram: boolean;
  /** What made `text`, in order. */
  readonly edits: readonly Edit[];
}

export interface Compilation {
  /** Sorted by position. Where there are errors, the wiring that they affect throws instead of starting. */
  readonly diagnostics: readonly Diagnostic[];
  /** By absolute path. A file that uses nothing of ours is not here. */
  readonly rewritten: ReadonlyMap<string, RewrittenFile>;
  /** One for each call that starts a context, also where it has errors. */
  readonly contexts: readonly WithErrors<PlannedContext>[];
  /** Further files for hosts that emit, by absolute path: a library's manifest. */
  readonly outputs: ReadonlyMap<string, string>;
  /** A function body that holds one of these names may change a constant, so an edit to it calls for a new compilation. */
  readonly followedNames: readonly string[];
  /** What was asked of the `FileReader`, whether or not it existed: a change to one calls for a new compilation. */
  readonly watched: { readonly files: readonly string[]; readonly folders: readonly string[] };
}
