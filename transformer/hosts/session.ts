// One project, open on the compiler that it has installed. Every Node host but ts-patch works through this.
import { dirname, relative, resolve } from "pathe";
import type { Compilation } from "../compilation.js";
import { recompile, skeletonsOf } from "../recompile.js";
import type { TypeScriptProgram } from "../typescript/port.js";
import { isSourcePath } from "../typescript/settings.js";
import { EmbeddedFiles } from "./changes/embedded.js";
import { ProgramInputs } from "./changes/inputs.js";
import type { Watched } from "./changes/watcher.js";
import { compileInstalled } from "./compile-installed.js";
import type { Compiler, CompilerProgram, Config, EmittedFile } from "./compilers/compiler.js";
import { loadCompiler } from "./compilers/load.js";
import { findConfig, loadConfig, realPath } from "./config.js";
import type { Problem } from "./problems.js";
import { SetupError } from "./setup-error.js";
import { mappedToUserText } from "./source-maps.js";

export interface SessionOptions {
  /** A tsconfig or its folder. By default, the nearest tsconfig.json from `cwd` upwards. */
  readonly tsconfig?: string | undefined;
  readonly cwd?: string | undefined;
  /** By default, the project's own `typescript`. */
  readonly compiler?: Compiler | undefined;
}

export type { Watched };

/** Throws a `SetupError` if there is no usable tsconfig or compiler. */
export function openSession({ tsconfig, cwd = process.cwd(), compiler }: SessionOptions = {}): Session {
  const configPath = findConfig(cwd, tsconfig);
  return new Session(configPath, compiler ?? loadCompiler(dirname(configPath)));
}

export class Session {
  readonly configPath: string;
  /** The folder of the tsconfig. */
  readonly directory: string;
  readonly compiler: Compiler;
  #state: { readonly config: Config; readonly program: CompilerProgram; readonly inputs: ProgramInputs };
  #compiled: { readonly compilation: Compilation; readonly embedded: EmbeddedFiles } | undefined;

  constructor(configPath: string, compiler: Compiler) {
    this.configPath = configPath;
    this.directory = dirname(configPath);
    this.compiler = compiler;
    this.#state = this.#open();
  }

  #open(): { config: Config; program: CompilerProgram; inputs: ProgramInputs } {
    const started = Date.now();
    const config = loadConfig(this.compiler, this.configPath);
    const program = this.compiler.open(config);
    return { config, program, inputs: new ProgramInputs(this.compiler, config, program, started) };
  }

  get config(): Config {
    return this.#state.config;
  }

  /** What the program was made from. */
  get inputs(): ProgramInputs {
    return this.#state.inputs;
  }

  /** What the compilation read besides. */
  get embedded(): EmbeddedFiles {
    this.compilation();
    return this.#compiled!.embedded;
  }

  /** The files that have outputs. */
  get sources(): readonly string[] {
    return this.#state.program.sources;
  }

  program(): TypeScriptProgram {
    return this.#state.program.port;
  }

  /** The same object, until `refresh` finds a change. */
  compilation(): Compilation {
    if (!this.#compiled) {
      const embedded = new EmbeddedFiles();
      const { port, fileNames } = this.#state.program;
      this.#compiled = { compilation: compileInstalled({ program: port, files: embedded }, fileNames), embedded };
    }
    return this.#compiled.compilation;
  }

  /** What `tsc` would report. With `only`, no other file is type-checked. */
  typeErrors(only?: readonly string[]): Problem[] {
    return this.#state.program.check(only);
  }

  /** JavaScript from the rewritten text, with maps that lead to the user's. */
  emitJavaScript(sources = this.sources): EmittedFile[] {
    if (sources.length === 0) return [];
    const { rewritten } = this.compilation();
    const texts = new Map([...rewritten].map(([path, file]) => [path, file.text]));
    return this.#state.program.emitJavaScript(sources, texts).map((emitted) => {
      const { path, text, source } = emitted;
      const file = rewritten.get(source);
      const userText = (): string => this.program().sourceFile(source)!.text;
      return file ? { path, source, text: mappedToUserText(path, text, file, userText) } : emitted;
    });
  }

  /** Declarations from the user's own text, whatever the options say; `undefined` if they have errors. */
  emitDeclarations(sources = this.sources): EmittedFile[] | undefined {
    const paths = sources.filter(isSourcePath);
    return paths.length === 0 ? [] : this.#state.program.emitDeclarations(paths);
  }

  /** What the options call for, `noEmit` aside. Nothing is written. */
  emit(sources = this.sources): EmittedFile[] {
    const declarations = this.program().settings.declaration ? (this.emitDeclarations(sources) ?? []) : [];
    return this.config.options.emitDeclarationOnly ? declarations : [...this.emitJavaScript(sources), ...declarations];
  }

  /**
   * Catches up with the disk, and says whether anything had changed.
   * Throws a `SetupError` while the tsconfig is broken, and keeps the last good program.
   */
  refresh(): boolean {
    const { program, inputs } = this.#state;
    if (inputs.layoutHasChanged()) {
      this.#state = this.#open();
      this.#compiled = undefined;
      program.close();
      return true;
    }
    const started = Date.now();
    const edited = inputs.editedFiles();
    const embeddedChanged = this.#compiled?.embedded.haveChanged() === true;
    if (embeddedChanged) this.#compiled = undefined;
    if (edited.length > 0) this.#edit(edited, started);
    return embeddedChanged || edited.length > 0;
  }

  #edit(paths: readonly string[], started: number): void {
    const { config, program, inputs } = this.#state;
    const earlier = this.#compiled;
    const skeletons = earlier && skeletonsOf({ program: program.port, files: earlier.embedded }, paths);
    const next = program.edited(paths);
    this.#state = { config, program: next, inputs: new ProgramInputs(this.compiler, config, next, started, inputs) };
    this.#compiled = undefined;
    if (!skeletons || next.fileNames.join("\n") !== program.fileNames.join("\n")) return;
    const { embedded } = earlier;
    const compilation = recompile(earlier.compilation, skeletons, { program: next.port, files: embedded });
    this.#compiled = compilation && { compilation, embedded };
  }

  /** A change to any of these calls for `refresh`. */
  watched(): Watched {
    const { inputs, embedded } = this;
    return {
      files: [...new Set([...inputs.files.keys(), ...inputs.settings.keys(), ...embedded.files.keys()])],
      folders: [...new Set([...inputs.folders, ...embedded.folders.keys()])],
    };
  }

  /** The program's name for one of the project's files. Throws a `SetupError` for any other. */
  requireFile(file: string): string {
    const path = resolve(file);
    const real = realPath(path);
    const found = this.sources.includes(path) ? path : this.sources.find((source) => realPath(source) === real);
    if (found) return found;
    const shown = relative(this.directory, real);
    throw new SetupError(
      `${shown} is not part of the project ${this.configPath}. Add it to "include" or "files" there.`,
    );
  }

  close(): void {
    this.#state.program.close();
  }
}
