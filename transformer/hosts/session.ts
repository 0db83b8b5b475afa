// One project, open on the compiler that it has installed. Every Node host but ts-patch works through this.
import { dirname } from "pathe";
import type { Compilation } from "../compilation.js";
import type { ProjectSettings } from "../model/project.js";
import { recompile, skeletonsOf } from "../recompile.js";
import type { TypeScriptProgram } from "../typescript/port.js";
import { isSourcePath } from "../typescript/settings.js";
import { EmbeddedFiles } from "./changes/embedded.js";
import { ProgramInputs } from "./changes/inputs.js";
import type { Watched } from "./changes/watcher.js";
import { compileInstalled, type InstalledInput } from "./compile-installed.js";
import type { Compiler, CompilerProgram, Config, EmittedFile } from "./compilers/compiler.js";
import { loadCompiler } from "./compilers/load.js";
import { findConfig, loadConfig } from "./config.js";
import { Projects } from "./monorepo/projects.js";
import { viewOfReferences } from "./monorepo/references.js";
import type { Problem } from "./problems.js";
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

/** What a host does with a project. */
export interface Use {
  /** `"alone"`: it writes the JavaScript, as `tsc` does. `"relocated"`: also that of the source that it imports. */
  readonly emits?: "alone" | "relocated" | undefined;
  /** The projects that it references have just been built. */
  readonly referencesAreBuilt?: boolean;
  /** Where the projects whose source it imports are opened. By default it has its own, and closes them. */
  readonly projects?: Projects<Session>;
  /** Settings that the tsconfig does not give. */
  readonly settings?: (config: Config, program: CompilerProgram) => Partial<ProjectSettings>;
}

/** For sessions that emit nothing, and share their libraries. */
export function openProjects(settings?: Use["settings"]): Projects<Session> {
  const projects: Projects<Session> = new Projects(
    (configPath, compiler) => new Session(configPath, compiler, { projects, ...(settings && { settings }) }),
  );
  return projects;
}

interface State {
  readonly config: Config;
  readonly program: CompilerProgram;
  readonly inputs: ProgramInputs;
  /** Files that joined the program because a scan must see them. */
  readonly scanned: readonly string[];
}

export class Session {
  readonly configPath: string;
  /** The folder of the tsconfig. */
  readonly directory: string;
  readonly compiler: Compiler;
  readonly projects: Projects<Session>;
  readonly #use: Use;
  #state: State;
  #compiled: { readonly compilation: Compilation; readonly embedded: EmbeddedFiles } | undefined;
  #asLibrary: Partial<ProjectSettings> = {};
  #port: { readonly of: CompilerProgram; readonly port: TypeScriptProgram } | undefined;

  constructor(configPath: string, compiler: Compiler, use: Use = {}) {
    this.configPath = configPath;
    this.directory = dirname(configPath);
    this.compiler = compiler;
    this.projects = use.projects ?? openProjects();
    this.#use = use;
    this.#state = this.#open();
  }

  #open(scanned: readonly string[] = []): State {
    const started = Date.now();
    const config = loadConfig(this.compiler, this.configPath);
    const view = this.#use.referencesAreBuilt ? "declarations" : viewOfReferences(this.compiler, config);
    const program = this.compiler.open({ ...config, fileNames: [...config.fileNames, ...scanned] }, view);
    return { config, program, scanned, inputs: new ProgramInputs(this.compiler, config, program, started) };
  }

  /** From now on, it is compiled as a library: one that others import as source, or one that is bundled from `entries`. */
  offer(bundleEntries?: readonly string[]): void {
    const settings = { declaration: true, ...(bundleEntries ? { bundleEntries } : { isSourceLibrary: true }) };
    if (JSON.stringify(settings) === JSON.stringify(this.#asLibrary)) return;
    this.#asLibrary = settings;
    this.#compiled = this.#port = undefined;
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

  /** The files that have outputs. A compilation may add to them, so ask for that first. */
  get sources(): readonly string[] {
    return this.#state.program.sources;
  }

  program(): TypeScriptProgram {
    const { config, program } = this.#state;
    if (this.#port?.of !== program) {
      const settings = { ...program.port.settings, ...this.#use.settings?.(config, program), ...this.#asLibrary };
      this.#port = { of: program, port: { ...program.port, settings } };
    }
    return this.#port.port;
  }

  #inputWith(files: EmbeddedFiles): InstalledInput {
    const { config, program } = this.#state;
    const project = { compiler: this.compiler, config };
    const { emits } = this.#use;
    return {
      program: this.program(),
      files,
      fileNames: program.fileNames,
      project,
      sourceLibraries: this.projects.librariesFor(project, files, { byPath: emits === "relocated" }),
      emitsAlone: emits === "alone" && !config.options.noEmit && !config.options.emitDeclarationOnly,
    };
  }

  /** The same object, until `refresh` finds a change. */
  compilation(): Compilation {
    while (!this.#compiled) {
      const embedded = new EmbeddedFiles();
      const { compilation, missing } = compileInstalled(this.#inputWith(embedded));
      const { program, scanned } = this.#state;
      const fresh = missing.filter((path) => !scanned.includes(path));
      if (fresh.length === 0) this.#compiled = { compilation, embedded };
      else {
        this.#state = this.#open([...scanned, ...fresh]);
        program.close();
      }
    }
    return this.#compiled.compilation;
  }

  /** What `tsc` would report. With `only`, no other file is type-checked. */
  typeErrors(only?: readonly string[]): Problem[] {
    return this.#state.program.check(only);
  }

  /** JavaScript from the rewritten text, with maps that lead to the user's. */
  emitJavaScript(only?: readonly string[], rewritten = this.compilation().rewritten): EmittedFile[] {
    const sources = only ?? this.sources;
    if (sources.length === 0) return [];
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
    const { config, program, inputs, scanned } = this.#state;
    const earlier = this.#compiled;
    const skeletons = earlier && skeletonsOf({ program: this.program(), files: earlier.embedded }, paths);
    const next = program.edited(paths);
    this.#state = {
      config,
      scanned,
      program: next,
      inputs: new ProgramInputs(this.compiler, config, next, started, inputs),
    };
    this.#compiled = undefined;
    if (!skeletons || next.fileNames.join("\n") !== program.fileNames.join("\n")) return;
    const { embedded } = earlier;
    const compilation = recompile(earlier.compilation, skeletons, this.#inputWith(embedded));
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

  close(): void {
    this.#state.program.close();
    if (!this.#use.projects) this.projects.close();
  }
}
