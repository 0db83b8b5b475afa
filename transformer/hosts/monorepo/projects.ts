// The projects that one host has open. A project whose source another imports is compiled once, as a library, so
// that each file has one rewritten text however many programs use it.
import { dirname, join } from "pathe";
import type { Compilation } from "../../compilation.js";
import { memoize } from "../../model/once.js";
import type { FileReader, SourceLibraries, SourceLibrary } from "../../model/project.js";
import type { TypeScriptProgram } from "../../typescript/port.js";
import type { ProgramInputs } from "../changes/inputs.js";
import type { Compiler, Config } from "../compilers/compiler.js";
import { configFamily, findUp, loadConfig } from "../config.js";
import { diskFiles } from "../disk-files.js";
import { SetupError } from "../setup-error.js";
import { withLoosePackage } from "./loose-package.js";
import { hasAliasInto, isInside, isTypeScriptSource, loadsOutput, packageAround } from "./packages.js";
import { referencedConfigs } from "./references.js";

/** What is needed here of a `Session`. */
export interface OpenProject {
  readonly inputs: ProgramInputs;
  program(): TypeScriptProgram;
  compilation(): Compilation;
  /** From now on, it is compiled as a library that others import as source. */
  offer(): void;
  refresh(): boolean;
  close(): void;
}

export interface Importer {
  readonly compiler: Compiler;
  readonly config: Config;
}

export interface FoundLibraries extends SourceLibraries {
  /** Those that have been asked about. */
  found(): readonly SourceLibrary[];
}

const MAY_CONCERN_US = /["']hairspring["'/]|(^|[\s;{}])@[\w$]+(\(|\s+(@|(export|class|abstract|async)\b|[\w$#]+[(<]))/;

function listing(compiler: Compiler, configPath: string | undefined, file: string): Config | undefined {
  try {
    const family = configPath ? configFamily(configPath, (path) => loadConfig(compiler, path)) : [];
    return family.find(({ fileNames }) => fileNames.includes(file));
  } catch (error) {
    // The importer's own options then serve, as they do for TypeScript.
    if (error instanceof SetupError) return undefined;
    throw error;
  }
}

/** Tells which project each file outside the importer's belongs to. */
export function homeFinder({ compiler, config }: Importer): (file: string) => Importer | undefined {
  let known: Importer[] | undefined;
  return memoize((file: string) => {
    if (!isTypeScriptSource(file) || file.includes("/node_modules/")) return undefined;
    known ??= referencedConfigs(compiler, config).map((each) => ({ compiler, config: each }));
    const seen = known.find((each) => each.config.fileNames.includes(file));
    if (seen) return seen;
    const owner = packageAround(dirname(file));
    const nearest = findUp(dirname(file), "tsconfig.json");
    const isOwn = nearest !== undefined && (!owner || isInside(owner.folder, nearest));
    const listed = listing(compiler, isOwn ? nearest : undefined, file);
    if (listed) return listed.path === config.path ? undefined : known[known.push({ compiler, config: listed }) - 1];
    if (!owner || isInside(owner.folder, config.path)) return undefined;
    // A file that its tsconfig does not list is compiled with the listed files that import it.
    const sibling = known.find((each) => packageAround(dirname(each.config.path))?.folder === owner.folder);
    if (sibling) return sibling;
    const path = join(owner.folder, "package.json");
    const loose = withLoosePackage(compiler, path, config.options);
    return known[known.push({ compiler: loose, config: loose.parseConfig(path) }) - 1];
  });
}

export class Projects<Project extends OpenProject> {
  readonly #create: (configPath: string, compiler: Compiler) => Project;
  readonly #open = new Map<string, Project>();
  /** The tsconfigs whose compilation is under way, so that packages that import each other come to an end. */
  readonly #compiling = new Set<string>();

  constructor(create: (configPath: string, compiler: Compiler) => Project) {
    this.#create = create;
  }

  /** In the order in which they were opened. */
  get all(): Project[] {
    return [...this.#open.values()];
  }

  get(configPath: string): Project | undefined {
    return this.#open.get(configPath);
  }

  open(configPath: string, compiler: Compiler): Project {
    if (!this.#open.has(configPath)) this.#open.set(configPath, this.#create(configPath, compiler));
    return this.#open.get(configPath)!;
  }

  /** Catches up with the disk. */
  refresh(): void {
    for (const [path, project] of this.#open) {
      try {
        project.refresh();
      } catch {
        // Whoever next needs this project opens it again, and gets the error.
        project.close();
        this.#open.delete(path);
      }
    }
  }

  close(): void {
    const projects = this.all;
    this.#open.clear();
    for (const project of projects) project.close();
  }

  /** All that a library is made from is read through `files`, so that the importer can tell when it is out of date. */
  librariesFor(importer: Importer, files: FileReader, { byPath = false } = {}): FoundLibraries {
    const homeOf = homeFinder(importer);
    const found = new Map<string, SourceLibrary>();
    const ofFile = (path: string): SourceLibrary | undefined => {
      const home = homeOf(path);
      if (!home) return undefined;
      if (!found.has(home.config.path)) found.set(home.config.path, this.#library(importer, home, files, byPath));
      return found.get(home.config.path);
    };
    return {
      ofFile,
      inFolder(folder) {
        const file = folder.includes("/node_modules/") ? undefined : diskFiles.list(folder).find(isTypeScriptSource);
        const library = file === undefined ? undefined : ofFile(file);
        return library?.folder === folder ? library : undefined;
      },
      found: () => [...found.values()],
    };
  }

  #library(importer: Importer, { compiler, config }: Importer, files: FileReader, byPath: boolean): SourceLibrary {
    const { composite, rootDir = dirname(config.path), declarationDir, outDir } = config.options;
    const isAliased = hasAliasInto(importer.config, config);
    const isOutput = !isAliased && loadsOutput(importer.config, config);
    const loads = isOutput ? "output" : isAliased || byPath ? "source-by-path" : "source";
    const declarationFolder = composite ? (declarationDir ?? outDir) : undefined;
    const texts = config.fileNames.map((path) => new TextDecoder().decode(files.read(path)));
    if (this.#compiling.has(config.path) || !texts.some((text) => MAY_CONCERN_US.test(text))) {
      return { folder: rootDir, manifest: undefined, declarationFolder, loads };
    }
    this.#open.get(config.path)?.refresh();
    const project = this.open(config.path, compiler);
    project.offer();
    const wasCompiling = this.#compiling.has(importer.config.path);
    this.#compiling.add(importer.config.path);
    try {
      const { outputs, watched } = project.compilation();
      const { inputs } = project;
      const inputFiles = [...inputs.files.keys(), ...inputs.settings.keys(), ...watched.files];
      for (const path of inputFiles) if (!path.includes("/node_modules/")) files.read(path);
      for (const folder of [...inputs.folders, ...watched.folders]) files.list(folder);
      const [manifest] = outputs.values();
      return { folder: project.program().settings.sourceRoot, manifest, declarationFolder, loads };
    } finally {
      if (!wasCompiling) this.#compiling.delete(importer.config.path);
    }
  }
}
