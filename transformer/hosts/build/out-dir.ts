// `--outDir`: output for a tool that takes no plugin. No import in it may lead back to source that we compile, since
// the tool would bundle a second, unwired copy. So aliases are resolved, and imported source packages come along.
import fs from "node:fs";
import { basename, dirname, join, parse, relative, resolve } from "pathe";
import type { RewrittenFile } from "../../compilation.js";
import { memoize } from "../../model/once.js";
import { namedTargets, relinked } from "../../relink.js";
import { commonFolder, isSourcePath, settingsOf } from "../../typescript/settings.js";
import { statOf } from "../changes/fingerprint.js";
import type { Compiler, Config, EmittedFile } from "../compilers/compiler.js";
import { includedFolders } from "../config.js";
import { sourceFileFor } from "../modules/source-file.js";
import { hasAliasInto, isInside, loadsOutput, packageAround } from "../monorepo/packages.js";
import { homeFinder, type Projects } from "../monorepo/projects.js";
import { Session } from "../session.js";
import { SetupError } from "../setup-error.js";
import { withSourceAt } from "../source-maps.js";

/** For the files that lie outside the folder whose layout the output has. */
const OUTSIDE = "_outside";
const MARK = "__hairspring_link_";
const DEFERRED = new RegExp(`"\\./${MARK}(\\d+)/[^"]*"`, "g");

/** The folder whose layout the output has. The tsconfig alone decides it, so that no new import moves an entry point. */
export function layoutRootOf(config: Config): string {
  const sources = config.fileNames.filter(isSourcePath);
  // A single file, such as a root's declarations, says nothing of where the sources lie.
  const { include } = config.raw;
  const ofFolders =
    Array.isArray(include) && include.filter((pattern) => !/^[^*?]*\.[cm]?[jt]sx?$/.test(String(pattern)));
  const folders = includedFolders(ofFolders ? { ...config, raw: { include: ofFolders } } : config).filter((folder) =>
    sources.some((path) => isInside(folder, path)),
  );
  const common = commonFolder([...folders.map((folder) => join(folder, "file")), ...sources]);
  return config.options.rootDir ?? common ?? dirname(config.path);
}

/** A session whose compiler sends every output to a place of its own, and finds none of them among the sources. */
export function relocatingSession(
  path: string,
  compiler: Compiler,
  outDir: string,
  projects: Projects<Session>,
): Session {
  const root = layoutRootOf(withoutOutput(compiler.parseConfig(path), outDir));
  if (
    isInside(outDir, root) ||
    isInside(outDir, path) ||
    compiler
      .parseConfig(path)
      .fileNames.some((file) => isInside(outDir, file) && /\.[cm]?tsx?$/.test(file) && isSourcePath(file))
  ) {
    throw new SetupError(`--outDir names ${outDir}, which holds the project's source. Name a folder of its own.`);
  }
  const relocating: Compiler = {
    ...compiler,
    parseConfig(other) {
      const config = compiler.parseConfig(other);
      if (other !== path) return config;
      const places = { rootDir: parse(path).root, outDir, declarationDir: undefined };
      return {
        ...withoutOutput(config, outDir),
        options: { ...config.options, ...places, noEmit: true, emitDeclarationOnly: false },
      };
    },
  };
  return new Session(path, relocating, {
    emits: "relocated",
    projects,
    // Pointcuts and `classpath:` must mean what they mean in any other build.
    settings: (_config, { port }) => ({
      sourceRoot: settingsOf(
        dirname(path),
        compiler.parseConfig(path).options,
        port.projectFiles().map((file) => file.fileName),
        false,
      ).sourceRoot,
    }),
  });
}

function withoutOutput(config: Config, outDir: string): Config {
  return { ...config, fileNames: config.fileNames.filter((file) => !isInside(outDir, file)) };
}

/** So that a package's files find its own dependencies, where the installer does not hoist them. */
function linkDependencies(folder: string, copy: string): void {
  const [modules, link] = [join(folder, "node_modules"), join(copy, "node_modules")];
  if (!statOf(modules) || statOf(link)) return;
  fs.mkdirSync(copy, { recursive: true });
  fs.rmSync(link, { force: true });
  fs.symlinkSync(process.platform === "win32" ? modules : relative(copy, modules), link, "junction");
}

function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

function specifierOf(target: string, from: string): string {
  const path = relative(dirname(from), target);
  return isRelative(path) ? path : `./${path}`;
}

class Relocation {
  readonly #main: Session;
  readonly #root: string;
  readonly #outDir: string;
  /** The files to write, each with the project that compiles it. It grows as imports are followed. */
  readonly #owners = new Map<string, Session>();
  /** The specifiers to write once TypeScript has emitted, by the number in each one's stand-in. */
  readonly #deferred: string[] = [];
  readonly #namedTargets = memoize((session: Session) => namedTargets(session.program()));
  readonly #homeFinder = memoize((importer: Session) => homeFinder(importer));

  constructor(main: Session, root: string, outDir: string) {
    this.#main = main;
    this.#root = root;
    this.#outDir = outDir;
    for (const path of main.sources) this.#take(path, main);
  }

  outputs(): EmittedFile[] {
    const texts = new Map<Session, Map<string, RewrittenFile>>();
    for (const [path, session] of this.#owners) {
      if (!texts.has(session)) texts.set(session, new Map());
      if (!isSourcePath(path)) continue;
      const rewritten = session.compilation().rewritten.get(path);
      const file = relinked(session.program(), path, rewritten, (specifier, target) =>
        this.#link(session, path, specifier, target),
      );
      if (file) texts.get(session)!.set(path, file);
    }
    const scripts = [...texts].flatMap(([session, rewritten]) => {
      const paths = [...this.#owners].filter(([path, owner]) => owner === session && isSourcePath(path));
      return session.emitJavaScript(
        paths.map(([path]) => path),
        rewritten,
      );
    });
    const declarations = this.#main.program().settings.declaration ? (this.#main.emitDeclarations() ?? []) : [];
    const data = [...this.#owners.keys()].filter((path) => path.endsWith(".json"));
    return [
      ...[...scripts, ...declarations].map(({ path, text, source }) => {
        const folder = dirname(this.#copyOf(source));
        const linked = text.replace(DEFERRED, (_literal, index: string) =>
          JSON.stringify(this.#deferred[Number(index)]),
        );
        return {
          source,
          path: join(folder, basename(path)),
          text: withSourceAt(path, linked, relative(folder, source)),
        };
      }),
      ...data.map((source) => ({ source, path: this.#copyOf(source), text: fs.readFileSync(source, "utf8") })),
    ];
  }

  #copyOf(path: string): string {
    if (isInside(this.#root, path)) return join(this.#outDir, relative(this.#root, path));
    return join(this.#outDir, OUTSIDE, relative(this.#root, path).replace(/(?<=^|\/)\.\.(?=\/|$)/g, "_"));
  }

  /** Takes a file along if it is source that would otherwise be loaded as it is. */
  #adopt(importer: Session, path: string): Session | undefined {
    const known = this.#owners.get(path);
    if (known) return known;
    let owner = importer;
    if (!importer.sources.includes(path)) {
      const home = this.#homeFinder(importer)(path);
      if (!home || (loadsOutput(importer.config, home.config) && !hasAliasInto(importer.config, home.config)))
        return undefined;
      this.#main.projects.get(home.config.path)?.refresh();
      owner = this.#main.projects.open(home.config.path, home.compiler);
      owner.offer();
      owner.compilation();
      if (!owner.sources.includes(path)) return undefined;
    }
    this.#take(path, owner);
    return owner;
  }

  #take(path: string, owner: Session): void {
    this.#owners.set(path, owner);
    const folder = isInside(this.#root, path) ? undefined : packageAround(dirname(path))?.folder;
    if (folder && !isInside(folder, this.#outDir)) linkDependencies(folder, this.#copyOf(folder));
  }

  /** A wiring may name a package that only a library imports. */
  #namedTarget(importer: Session, specifier: string): string | undefined {
    const sessions = [importer, ...this.#main.projects.all];
    return sessions.map((session) => this.#namedTargets(session).get(specifier)).find(Boolean);
  }

  #link(importer: Session, from: string, specifier: string, resolved: string | undefined): string {
    const written = isRelative(specifier) ? resolve(dirname(from), specifier) : undefined;
    const target = resolved ?? (written ? (sourceFileFor(written) ?? written) : this.#namedTarget(importer, specifier));
    const owner = target ? this.#adopt(importer, target) : undefined;
    const extension = owner?.program().settings.preserveJsx ? ".jsx" : ".js";
    // What is not ours to compile stays where it is.
    if (!target || !owner) return written ? specifierOf(written, this.#copyOf(from)) : specifier;
    const emitted = target.replace(/\.([cm]?)ts$/, ".$1js").replace(/\.[jt]sx$/, extension);
    const [before, after] = [specifierOf(emitted, from), specifierOf(this.#copyOf(emitted), this.#copyOf(from))];
    if (before === after) return after;
    // To drop imports of types and to inline enums, TypeScript must still find the file.
    return `./${MARK}${this.#deferred.push(after) - 1}/../${before}`;
  }
}

/** What `session`, from `relocatingSession`, writes. */
export function relocatedOutputs(session: Session, compiler: Compiler, outDir: string): EmittedFile[] {
  // A manifest names files from the source root.
  const isLibrary = session.compilation().outputs.size > 0;
  const config = withoutOutput(compiler.parseConfig(session.configPath), outDir);
  const root = isLibrary ? session.program().settings.sourceRoot : layoutRootOf(config);
  return new Relocation(session, root, outDir).outputs();
}
