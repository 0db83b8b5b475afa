// For hosts that ask for one file at a time: finds the project that the file belongs to, and opens it on first need.
import { dirname } from "pathe";
import type { Config } from "../compilers/compiler.js";
import { loadCompiler } from "../compilers/load.js";
import { configChain, findConfig, findUp, loadConfig, realPath } from "../config.js";
import { openSession, type Session, type SessionOptions, type Watched } from "../session.js";

export interface Owner {
  readonly session: Session;
  /** The program's name for the file. */
  readonly path: string;
}

/** A tsconfig, those that it references, and any that a file outside them all brings along. Throws `SetupError`s. */
export class Workspace {
  readonly #options: SessionOptions;
  readonly #sessions = new Map<string, Session>();
  /** Every tsconfig that was tried, so that a watcher sees a broken one being mended. */
  readonly #configFiles = new Set<string>();
  readonly #families = new Map<string, readonly Config[]>();
  readonly #sourcesByRealPath = new WeakMap<readonly string[], Map<string, string>>();

  constructor(options: SessionOptions) {
    this.#options = options;
  }

  get configPath(): string {
    return findConfig(this.#options.cwd ?? process.cwd(), this.#options.tsconfig);
  }

  get sessions(): readonly Session[] {
    return [...this.#sessions.values()];
  }

  /** With `searchNearby`, the tsconfig.json nearest to the file is tried too, as for a package of a monorepo. */
  ownerOf(file: string, searchNearby: () => boolean): Owner | undefined {
    const owner = this.#ownerIn(this.configPath, file);
    const nearby = !owner && searchNearby() && findUp(dirname(file), "tsconfig.json");
    return nearby ? this.#ownerIn(nearby, file) : owner;
  }

  /** Catches up with the disk. */
  refresh(): void {
    this.#families.clear();
    for (const [path, session] of this.#sessions) {
      try {
        session.refresh();
      } catch {
        // Whoever next needs this project opens it again, and gets the error.
        session.close();
        this.#sessions.delete(path);
      }
    }
  }

  watched(): Watched {
    const all = this.sessions.map((session) => session.watched());
    return {
      files: [...new Set([...this.#configFiles, ...all.flatMap(({ files }) => files)])],
      folders: [...new Set(all.flatMap(({ folders }) => folders))],
    };
  }

  close(): void {
    for (const session of this.sessions) session.close();
    this.#sessions.clear();
    this.#families.clear();
  }

  #ownerIn(configPath: string, file: string): Owner | undefined {
    const family = this.#familyOf(configPath);
    const listing = family.find((config) => config.fileNames.includes(file));
    if (listing) return { session: this.#open(listing), path: file };
    // A file that no `include` matches still belongs to a program that imports it.
    for (const config of family) {
      const isWorthOpening = config === family[0] && config.fileNames.length > 0;
      const session = isWorthOpening ? this.#open(config) : this.#sessions.get(config.path);
      const path = session && this.#realSources(session).get(realPath(file));
      if (session && path) return { session, path };
    }
    return undefined;
  }

  #familyOf(configPath: string): readonly Config[] {
    const known = this.#families.get(configPath);
    if (known) return known;
    const paths = new Set([configPath]);
    const family: Config[] = [];
    for (const path of paths) {
      const compiler = loadCompiler(dirname(path));
      for (const file of configChain(compiler, path)) this.#configFiles.add(file);
      const config = loadConfig(compiler, path);
      family.push(config);
      for (const reference of config.references) paths.add(findConfig(dirname(path), reference));
    }
    this.#families.set(configPath, family);
    return family;
  }

  #open({ path }: Config): Session {
    if (!this.#sessions.has(path)) this.#sessions.set(path, openSession({ tsconfig: path }));
    return this.#sessions.get(path)!;
  }

  #realSources({ sources }: Session): ReadonlyMap<string, string> {
    if (!this.#sourcesByRealPath.has(sources)) {
      this.#sourcesByRealPath.set(sources, new Map(sources.map((source) => [realPath(source), source])));
    }
    return this.#sourcesByRealPath.get(sources)!;
  }
}
