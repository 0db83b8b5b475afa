import { dirname } from "pathe";
import type { Compiler, CompilerProgram, Config } from "../compilers/compiler.js";
import { configChain, includedFolders } from "../config.js";
import { ABSENT, fingerprintAsOf, fingerprintOf } from "./fingerprint.js";
import { importableFiles, outermost, packageFiles } from "./layout.js";

/** What a program was made from, to be compared with the disk. */
export class ProgramInputs {
  /** Fingerprints of the program's files. */
  readonly files: ReadonlyMap<string, string>;
  /** Fingerprints of the tsconfig files, and of the files that describe packages. */
  readonly settings: ReadonlyMap<string, string>;
  /** Where a new file may matter. */
  readonly folders: readonly string[];
  /** The files in `folders` that an import could reach. */
  readonly importable: readonly string[];
  readonly #compiler: Compiler;
  readonly #config: Config;

  /** `started` is when the compiler began to read. `previous` is given if files were only edited since. */
  constructor(compiler: Compiler, config: Config, program: CompilerProgram, started: number, previous?: ProgramInputs) {
    const fingerprints = (paths: readonly string[]): Map<string, string> =>
      new Map(paths.map((path) => [path, fingerprintAsOf(path, started)]));
    this.#compiler = compiler;
    this.#config = config;
    this.files = fingerprints(program.fileNames);
    if (previous && program.fileNames.every((path) => previous.files.has(path))) {
      ({ settings: this.settings, folders: this.folders, importable: this.importable } = previous);
      return;
    }
    const { sources } = program;
    const settings = [...configChain(compiler, config.path), ...packageFiles(dirname(config.path), sources)];
    this.settings = new Map([...fingerprints(settings), ...(previous?.settings ?? [])]);
    this.folders = outermost([...includedFolders(config), ...sources.map(dirname)]);
    this.importable = importableFiles(this.folders, config);
  }

  /** Whether files have come or gone, or an import may mean something else. */
  layoutHasChanged(): boolean {
    const differ = (a: readonly string[], b: readonly string[]): boolean => a.join("\n") !== b.join("\n");
    return (
      [...this.settings].some(([path, fingerprint]) => fingerprintOf(path) !== fingerprint) ||
      differ(importableFiles(this.folders, this.#config), this.importable) ||
      differ(this.#compiler.parseConfig(this.#config.path).fileNames, this.#config.fileNames) ||
      this.editedFiles().some((path) => fingerprintOf(path) === ABSENT)
    );
  }

  editedFiles(): string[] {
    return [...this.files].filter(([path, fingerprint]) => fingerprintOf(path) !== fingerprint).map(([path]) => path);
  }
}
