// What a Node host needs of a TypeScript compiler beyond the port: configuration, checking and emitting.
import type { TypeScriptProgram } from "../../typescript/port.js";
import type { CommonOptions } from "../../typescript/settings.js";
import type { Problem } from "../problems.js";

/** Parsed: paths are absolute, and `module`, `target` and `jsx` are the compiler's own numbers. */
export interface CompilerOptions extends CommonOptions {
  readonly declarationDir?: string | undefined;
  readonly noEmit?: boolean | undefined;
  readonly noEmitOnError?: boolean | undefined;
  readonly emitDeclarationOnly?: boolean | undefined;
  readonly emitBOM?: boolean | undefined;
  readonly incremental?: boolean | undefined;
  readonly [name: string]: unknown;
}

/** A parsed tsconfig. */
export interface Config {
  readonly path: string;
  readonly options: CompilerOptions;
  /** What `files` and `include` match. */
  readonly fileNames: readonly string[];
  /** The tsconfig files, or their folders, that `references` names. */
  readonly references: readonly string[];
  /** As written, or as inherited; relative to the tsconfig's folder. */
  readonly raw: { readonly include?: unknown; readonly exclude?: unknown; readonly files?: unknown };
  /** Set for an `incremental` or `composite` project. */
  readonly buildInfoPath: string | undefined;
  readonly errors: readonly Problem[];
}

export interface EmittedFile {
  readonly path: string;
  readonly text: string;
  /** The file that it was made from. */
  readonly source: string;
}

export interface CompilerProgram {
  readonly port: TypeScriptProgram;
  /** Every file of the program, but for the compiler's own libraries. */
  readonly fileNames: readonly string[];
  /** The files that have outputs: the port's project files, and imported JSON. */
  readonly sources: readonly string[];
  /** What `tsc` would report. With `only`, no other file is type-checked. */
  check(only?: readonly string[]): Problem[];
  /** JavaScript and its maps, whatever `noEmit` says. `texts` stand in for files, and are not type-checked. */
  emitJavaScript(sources: readonly string[], texts: ReadonlyMap<string, string>): EmittedFile[];
  /** Declarations and their maps, whatever `declaration` says; `undefined` if they have errors. */
  emitDeclarations(sources: readonly string[]): EmittedFile[] | undefined;
  /** The program after edits to these files, when nothing else has changed. This one is closed. */
  edited(paths: readonly string[]): CompilerProgram;
  close(): void;
}

export interface Transpiled {
  readonly code: string;
  /** JSON. */
  readonly map: string;
  readonly hasSyntaxErrors: boolean;
}

export interface Compiler {
  readonly kind: "classic" | "native";
  readonly version: string;
  /** The JSON of one tsconfig, without what it extends. */
  readConfig(path: string): { readonly json: unknown; readonly error: Problem | undefined };
  parseConfig(path: string): Config;
  /** A referenced project is seen through its declarations, as in `tsc`, or else through its source, as in an editor. */
  open(config: Config, references?: "declarations" | "sources"): CompilerProgram;
  /** Compiles one file with no knowledge of the others. `options` must ask for a source map. */
  transpile(text: string, fileName: string, options: CompilerOptions): Transpiled;
}

/** Goes through the stages as `tsc` does: a stage is reported only if those before it found nothing. */
export function firstFindings<Finding>(...stages: (() => readonly Finding[])[]): readonly Finding[] {
  for (const stage of stages) {
    const findings = stage();
    if (findings.length > 0) return findings;
  }
  return [];
}
