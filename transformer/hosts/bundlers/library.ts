// A bundler's build of a library: its entries export the beans, and a manifest goes beside them.
import { dirname, join, relative, resolve } from "pathe";
import { MANIFEST_NAME, finishBundleManifest } from "../../features/libraries/index.js";
import { realPath } from "../config.js";
import { isCandidate } from "../modules/module.js";
import { sourceFileFor } from "../modules/source-file.js";
import type { Workspace } from "../modules/workspace.js";
import { packageAround, type Package } from "../monorepo/packages.js";
import type { Session } from "../session.js";
import { SetupError } from "../setup-error.js";

/** What to do when the bundle is done: write this text beside it, or warn that nothing can be. */
export type Finish = { readonly manifest: string } | { readonly warning: string } | undefined;

export { MANIFEST_NAME };

/** Whether it names an entry point at all. It needs no program. */
export function mayBeLibrary(folder: string): boolean {
  const { exports, main, module } = packageAround(folder)?.described ?? {};
  return Boolean(exports ?? main ?? module);
}

export class LibraryBuild {
  readonly #session: Session;
  readonly #package: Package;
  /** The program's name for each entry, by its real path. */
  readonly #entries: ReadonlyMap<string, string>;

  private constructor(session: Session, owner: Package, entries: ReadonlyMap<string, string>) {
    this.#session = session;
    this.#package = owner;
    this.#entries = entries;
  }

  /**
   * Call before any file is loaded. `undefined` for an application. A library is built `isInLibraryMode`, or has
   * Hairspring as a peer, or else has `exports` or `types` and starts no context.
   */
  static begin(workspace: Workspace, inputs: readonly string[], isInLibraryMode = false): LibraryBuild | undefined {
    const files = inputs.map((input) => realPath(sourceFileFor(resolve(input)) ?? resolve(input))).filter(isCandidate);
    const owner = files[0] && mayBeLibrary(dirname(files[0])) ? packageAround(dirname(files[0])) : undefined;
    if (!owner) return undefined;
    const { exports, types, peerDependencies } = owner.described;
    const isDeclared = isInLibraryMode || peerDependencies?.["hairspring"] !== undefined;
    if (!isDeclared && !exports && !types) return undefined;
    try {
      const owners = files.map((file) => [file, workspace.ownerOf(file, () => true)] as const);
      const session = owners.find(([, found]) => found)?.[1]!.session;
      if (!session || (!isDeclared && workspace.isApplication(session.config))) return undefined;
      const entries = new Map(
        owners.flatMap(([file, found]) => (found?.session === session ? [[file, found.path]] : [])),
      );
      session.offer([...entries.values()]);
      return new LibraryBuild(session, owner, entries);
    } catch (error) {
      // Loading the entry reports it.
      if (error instanceof SetupError) return undefined;
      throw error;
    }
  }

  /** `written` gives the output file of each entry. Paths are absolute. */
  finish(folder: string, written: Iterable<readonly [source: string, output: string]>): Finish {
    const [compiled] = this.#session.compilation().outputs;
    const outputs = new Map<string, string>();
    for (const [source, output] of written) {
      const entry = this.#entries.get(realPath(source));
      if (entry && /\.[cm]?js$/.test(output)) outputs.set(entry, output);
    }
    if (!compiled || outputs.size === 0) return undefined;
    const { described, folder: packageFolder } = this.#package;
    const compiledFolder = dirname(compiled[0]);
    const manifest = finishBundleManifest(compiled[1], { described, packageFolder, compiledFolder, folder, outputs });
    if (manifest !== undefined) return { manifest };
    const names = [...outputs.values()].map((path) => `./${relative(packageFolder, path)}`).join(", ");
    const file = relative(process.cwd(), join(packageFolder, "package.json"));
    return { warning: `No ${MANIFEST_NAME} is written, because the "exports" of ${file} name none of: ${names}.` };
  }
}
