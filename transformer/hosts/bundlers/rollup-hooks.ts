// The hooks of a build, which Rollup, Rolldown and Vite have in common.
import { dirname, resolve } from "pathe";
import { describe, failure, type Module } from "../modules/module.js";
import { isError } from "../problems.js";
import { Beacon } from "./beacon.js";
import type { Bundling } from "./bundling.js";
import { LibraryBuild, MANIFEST_NAME } from "./library.js";

export interface RollupContext {
  readonly meta: { readonly watchMode: boolean };
  addWatchFile(file: string): void;
  warn(message: string): void;
}

interface InputOptions {
  readonly input: readonly string[] | Readonly<Record<string, string>>;
  /** Rolldown's. */
  readonly cwd?: string;
}

interface OutputContext {
  warn(message: string): void;
  emitFile(file: { type: "asset"; fileName: string; source: string }): unknown;
}

type OutputBundle = Readonly<Record<string, { readonly isEntry?: boolean; readonly facadeModuleId?: string | null }>>;

export interface BuildHooks {
  buildStart(this: RollupContext, options: InputOptions): void;
  generateBundle(this: OutputContext, options: { dir?: string; file?: string }, bundle: OutputBundle): void;
  buildEnd(): void;
  closeWatcher(): void;
}

/** Loads a file, and shows its warnings. Throws its errors, with the position that Vite's overlay links to. */
export function loadOrThrow(context: Pick<RollupContext, "warn">, bundling: Bundling, file: string): Module {
  const module = bundling.load(file);
  const warnings = module.problems.filter((problem) => !isError(problem));
  for (const warning of bundling.unreported(warnings)) context.warn(describe([warning]));
  const errors = module.problems.filter(isError);
  if (errors.length === 0) return module;
  const at = errors[0]!.location;
  throw Object.assign(
    failure(errors),
    // These hosts print the message and then the stack.
    { stack: "" },
    at && { id: at.file, loc: { file: at.file, line: at.line, column: at.column - 1 } },
  );
}

export function buildHooks(
  current: () => Bundling,
  isBuild: () => boolean = () => true,
  isInLibraryMode: () => boolean = () => false,
): BuildHooks {
  let beacon: Beacon | undefined;
  let library: LibraryBuild | undefined;
  let cwd = process.cwd();
  return {
    buildStart(options) {
      if (!isBuild()) return;
      current().begin();
      cwd = options.cwd ?? process.cwd();
      const inputs = Object.values(options.input).map((input) => resolve(cwd, input));
      library = LibraryBuild.begin(current().workspace, inputs, isInLibraryMode());
      if (this.meta.watchMode) this.addWatchFile((beacon ??= new Beacon(current())).file);
    },
    generateBundle({ dir, file = "" }, bundle) {
      const folder = resolve(cwd, dir ?? dirname(file));
      const entries = Object.entries(bundle).flatMap(([name, { isEntry, facadeModuleId }]) =>
        isEntry && facadeModuleId ? [[facadeModuleId, resolve(folder, name)] as const] : [],
      );
      const finish = library?.finish(folder, entries);
      if (finish && "warning" in finish) this.warn(finish.warning);
      else if (finish) this.emitFile({ type: "asset", fileName: MANIFEST_NAME, source: finish.manifest });
    },
    buildEnd() {
      beacon?.watcher.update();
    },
    closeWatcher() {
      beacon?.close();
      beacon = undefined;
      current().workspace.close();
    },
  };
}
