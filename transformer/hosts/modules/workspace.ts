// For hosts that ask for one file at a time: finds the project that the file belongs to, and opens it on first need.
import { dirname, resolve } from "pathe";
import { isTestFile } from "../../model/location.js";
import type { ProjectSettings } from "../../model/project.js";
import type { CompilerProgram, Config } from "../compilers/compiler.js";
import { loadCompiler } from "../compilers/load.js";
import { configChain, configFamily, findConfig, findUp, loadConfig, realPath } from "../config.js";
import { diskFiles } from "../disk-files.js";
import { homeFinder } from "../monorepo/projects.js";
import { openProjects, type Session, type SessionOptions, type Watched } from "../session.js";

export interface Owner {
  readonly session: Session;
  /** The program's name for the file. */
  readonly path: string;
}

const STARTS_CONTEXT = /\bcreateContext(Sync)?\s*[(<]/;

/** A file that the tsconfig does not list may be another project's too, which gets this one's text of it. */
function sharingUnlisted({ fileNames }: Config, { sources }: CompilerProgram): Partial<ProjectSettings> {
  const listed = new Set(fileNames);
  return { sharedFiles: new Set(sources.filter((path) => !listed.has(path))) };
}

/** A tsconfig, those that it references, and any that a file outside them all brings along. Throws `SetupError`s. */
export class Workspace {
  readonly #options: SessionOptions;
  readonly #projects = openProjects(sharingUnlisted);
  /** Every tsconfig that was tried, so that a watcher sees a broken one being mended. */
  readonly #configFiles = new Set<string>();
  readonly #families = new Map<string, readonly Config[]>();
  readonly #applications = new WeakMap<Config, boolean>();
  readonly #sourcesByRealPath = new WeakMap<readonly string[], Map<string, string>>();

  constructor(options: SessionOptions) {
    this.#options = options;
  }

  get #cwd(): string {
    return resolve(this.#options.cwd ?? process.cwd());
  }

  get configPath(): string {
    return findConfig(this.#cwd, this.#options.tsconfig);
  }

  /** The root of a monorepo may have none. */
  get #rootPath(): string | undefined {
    return this.#options.tsconfig !== undefined || findUp(this.#cwd, "tsconfig.json") ? this.configPath : undefined;
  }

  get sessions(): readonly Session[] {
    return this.#projects.all;
  }

  /** With `searchNearby`, the tsconfig.json nearest to the file is tried too, as for a package of a monorepo. */
  ownerOf(file: string, searchNearby: () => boolean): Owner | undefined {
    const root = this.#rootPath;
    const family = root ? this.#familyOf(root) : [];
    const listing = family.find((config) => config.fileNames.includes(file));
    if (listing) return this.#listedOwner(listing, file);
    // A file that no `include` matches still belongs to a program that imports it.
    const ofFamily = this.#importerIn(family, file);
    if (ofFamily) return ofFamily;
    const [holder] = this.holdersOf(file);
    const nearby = (holder !== undefined || searchNearby()) && findUp(dirname(file), "tsconfig.json");
    if (
      holder &&
      (!nearby || dirname(nearby) === holder.session.directory || holder.session.configPath.endsWith("/package.json"))
    )
      return holder;
    const others = nearby ? this.#familyOf(nearby) : [];
    const other = others.find((config) => config.fileNames.includes(file));
    if (other) return this.#listedOwner(other, file);
    return holder ?? this.#importerIn(others, file) ?? (searchNearby() ? this.#inImportedPackage(file) : undefined);
  }

  /** Each open project that has the file among its own. */
  holdersOf(file: string): Owner[] {
    const real = realPath(file);
    return this.sessions.flatMap((session) => {
      const path = this.#realSources(session).get(real);
      return path ? { session, path } : [];
    });
  }

  /** The project of the tsconfig, if it has files of its own, and those that it references. */
  family(): Session[] {
    return this.#familyOf(this.configPath).flatMap((config) => (config.fileNames.length > 0 ? this.#open(config) : []));
  }

  /** Catches up with the disk. */
  refresh(): void {
    this.#families.clear();
    this.#projects.refresh();
  }

  watched(): Watched {
    const all = this.sessions.map((session) => session.watched());
    return {
      files: [...new Set([...this.#configFiles, ...all.flatMap(({ files }) => files)])],
      folders: [...new Set(all.flatMap(({ folders }) => folders))],
    };
  }

  close(): void {
    this.#projects.close();
    this.#families.clear();
  }

  /** A project that starts no context is compiled with the program that reaches its files by a path or an alias. */
  #listedOwner(config: Config, file: string): Owner {
    const others = this.sessions.some(({ configPath }) => configPath !== config.path);
    const importer = others && this.holdersOf(file).find(({ session }) => !session.config.fileNames.includes(file));
    if (importer && !this.isApplication(config)) return importer;
    return { session: this.#open(config), path: file };
  }

  #importerIn(family: readonly Config[], file: string): Owner | undefined {
    if (family[0]?.fileNames.length) this.#open(family[0]);
    return this.holdersOf(file).find(({ session }) => family.some(({ path }) => path === session.configPath));
  }

  /** For a package without a tsconfig, which no wiring has needed so far. */
  #inImportedPackage(file: string): Owner | undefined {
    const importer = this.sessions.find((session) => session.program().sourceFile(file));
    const home = importer && homeFinder(importer)(file);
    if (home) this.#projects.open(home.config.path, home.compiler).offer();
    return this.holdersOf(file)[0];
  }

  /** Whether it starts a context outside its tests, going by its text. */
  isApplication(config: Config): boolean {
    const starts = (path: string): boolean =>
      !isTestFile(path) && STARTS_CONTEXT.test(new TextDecoder().decode(diskFiles.read(path)));
    if (!this.#applications.has(config)) this.#applications.set(config, config.fileNames.some(starts));
    return this.#applications.get(config)!;
  }

  #familyOf(configPath: string): readonly Config[] {
    const read = (path: string): Config => {
      const compiler = loadCompiler(dirname(path));
      for (const file of configChain(compiler, path)) this.#configFiles.add(file);
      return loadConfig(compiler, path);
    };
    if (!this.#families.has(configPath)) this.#families.set(configPath, configFamily(configPath, read));
    return this.#families.get(configPath)!;
  }

  #open(config: Config): Session {
    const known = this.#projects.get(config.path);
    if (known) return known;
    const session = this.#projects.open(config.path, loadCompiler(dirname(config.path)));
    // A host keeps the text that it was given, though a program that imports this package may come only later.
    const isPackage = session.directory !== this.#cwd && session.directory !== dirname(this.#rootPath ?? "");
    if (isPackage && config.fileNames.some((path) => !isTestFile(path)) && !this.isApplication(config)) session.offer();
    return session;
  }

  #realSources(session: Session): ReadonlyMap<string, string> {
    session.compilation();
    const { sources } = session;
    if (!this.#sourcesByRealPath.has(sources)) {
      this.#sourcesByRealPath.set(sources, new Map(sources.map((source) => [realPath(source), source])));
    }
    return this.#sourcesByRealPath.get(sources)!;
  }
}
