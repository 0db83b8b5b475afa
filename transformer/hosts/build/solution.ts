// A project with those that it references, built in order as `tsc -b` builds them.
import { dirname, relative } from "pathe";
import type { Watched } from "../changes/watcher.js";
import type { Compiler, Config } from "../compilers/compiler.js";
import { configChain, findConfig, includedFolders, loadConfig } from "../config.js";
import { isError, type Problem } from "../problems.js";
import { openProjects } from "../session.js";
import { SetupError } from "../setup-error.js";
import { ProjectBuild, type BuildOptions } from "./project-build.js";

export class Solution {
  readonly #compiler: Compiler;
  readonly #root: string;
  readonly #options: BuildOptions;
  readonly #builds = new Map<string, ProjectBuild>();
  readonly #libraries = openProjects();
  /** Every tsconfig that the last run tried to read, usable or not. */
  readonly #tried = new Set<string>();

  constructor(compiler: Compiler, configPath: string, options: BuildOptions) {
    this.#compiler = compiler;
    this.#root = configPath;
    this.#options = options;
  }

  get problems(): Problem[] {
    return [...this.#builds.values()].flatMap((build) => build.problems);
  }

  /** Says whether there was anything to do. */
  run(): boolean {
    this.#tried.clear();
    const ordered = new Map<string, Config>();
    this.#visit(this.#root, [], ordered);
    const target = this.#options.outDir === undefined ? undefined : this.#onlyTarget(ordered);
    let worked = false;
    for (const [path, build] of this.#builds) {
      if (ordered.get(path)?.fileNames.length) continue;
      build.close();
      worked = this.#builds.delete(path);
    }
    for (const [path, config] of ordered) {
      if (config.fileNames.length === 0) continue;
      const options = path === target ? this.#options : { ...this.#options, outDir: undefined };
      const build = this.#builds.get(path) ?? new ProjectBuild(this.#compiler, config, options, this.#libraries);
      this.#builds.set(path, build);
      // What it lacked may be a file that a project before it has just written.
      if (worked && build.problems.some(isError)) build.close();
      worked = build.run() || worked;
      if (!this.#options.watch) build.close();
    }
    return worked;
  }

  /** The project that `--outDir` is for: this one or, where it only refers to others, the one that the rest serve. */
  #onlyTarget(ordered: ReadonlyMap<string, Config>): string {
    const projects = [...ordered.values()].filter(({ fileNames }) => fileNames.length > 0);
    const used = projects.flatMap(({ path, references }) => references.map((each) => findConfig(dirname(path), each)));
    const tops = projects.map(({ path }) => path).filter((path) => !used.includes(path));
    if (tops.includes(this.#root)) return this.#root;
    if (tops.length === 1) return tops[0]!;
    const choices = tops.map((path) => relative(process.cwd(), path)).join(", ");
    throw new SetupError(`--outDir takes the output of one project. Name it with --project: ${choices}.`);
  }

  #visit(path: string, dependants: readonly string[], ordered: Map<string, Config>): void {
    if (ordered.has(path)) return;
    const trail = [...dependants, path];
    if (dependants.includes(path)) throw new SetupError(`Project references form a cycle: ${trail.join(" -> ")}`);
    this.#tried.add(path);
    const config = loadConfig(this.#compiler, path);
    for (const reference of config.references) {
      this.#tried.add(reference.endsWith(".json") ? reference : `${reference}/tsconfig.json`);
      this.#visit(findConfig(dirname(path), reference), trail, ordered);
    }
    ordered.set(path, config);
  }

  watched(): Watched {
    const unopened = [...this.#tried].filter((path) => !this.#builds.has(path));
    const all = [...this.#builds.values()].map((build) => build.watched());
    return {
      files: [
        ...[...this.#tried].flatMap((path) => configChain(this.#compiler, path)),
        ...all.flatMap(({ files }) => files),
      ],
      folders: [...unopened.flatMap((path) => this.#foldersOf(path)), ...all.flatMap(({ folders }) => folders)],
    };
  }

  /** A tsconfig that matches no file is an error, which a new file mends. */
  #foldersOf(path: string): string[] {
    return this.#compiler.readConfig(path).error ? [] : includedFolders(this.#compiler.parseConfig(path));
  }
}
