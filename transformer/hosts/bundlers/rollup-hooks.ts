// The hooks of a build, which Rollup, Rolldown and Vite have in common.
import { describe, failure, type Module } from "../modules/module.js";
import { isError } from "../problems.js";
import { Beacon } from "./beacon.js";
import type { Bundling } from "./bundling.js";

export interface RollupContext {
  readonly meta: { readonly watchMode: boolean };
  addWatchFile(file: string): void;
  warn(message: string): void;
}

export interface BuildHooks {
  buildStart(this: RollupContext): void;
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

export function buildHooks(current: () => Bundling, isBuild: () => boolean = () => true): BuildHooks {
  let beacon: Beacon | undefined;
  return {
    buildStart() {
      if (!isBuild()) return;
      current().begin();
      if (this.meta.watchMode) this.addWatchFile((beacon ??= new Beacon(current())).file);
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
