// Other files shape a module, so the bundler must be told when to call the loader again.
import fs from "node:fs";
import { normalize } from "pathe";
import { Beacon } from "../bundlers/beacon.js";
import { NAME, type Bundling } from "../bundlers/bundling.js";
import { filesOf, foldersOf } from "../bundlers/watched-folders.js";
import { outermost } from "../changes/layout.js";
import { userText, type Module } from "../modules/module.js";
import type { LoaderCompiler, LoaderContext } from "./context.js";

/** What another file's edit could turn into a bean, a hidden export or a lookup. */
const MAY_BE_REWRITTEN = /\b(class|enum|get|getAll|getAsync|validate\w*|createContext\w*)\b|["']hairspring["'/]/;

const beacons = new WeakMap<Bundling, Beacon>();

/** webpack and Rspack can only watch a folder with all below it, their own output included. */
export function keepFresh({ hooks, watchMode }: LoaderCompiler, bundling: Bundling): void {
  hooks.shutdown.tap(NAME, () => bundling.workspace.close());
  if (!watchMode) return;
  const beacon = new Beacon(bundling);
  beacons.set(bundling, beacon);
  hooks.done.tap(NAME, () => beacon.watcher.update());
  hooks.watchClose.tap(NAME, () => beacon.close());
}

function declareToTurbopack(context: LoaderContext, { workspace }: Bundling): void {
  const root = normalize(context.rootContext);
  // Next writes into its own folder as it runs.
  const isWatchable = (path: string): boolean => !`${path}/`.startsWith(`${root}/.next/`) && fs.existsSync(path);
  const holdsPackages = (folder: string): boolean =>
    `${root}/`.startsWith(`${folder}/`) || fs.existsSync(`${folder}/node_modules`);
  for (const file of filesOf(workspace).filter(isWatchable)) context.addDependency(file);
  const folders = foldersOf(workspace).filter((folder) => isWatchable(folder) && !holdsPackages(folder));
  for (const folder of outermost(folders)) context.addContextDependency(folder);
}

export function declareDependencies(
  context: LoaderContext,
  bundling: Bundling,
  { owner, rewritten, problems }: Module,
  signal: string | undefined,
): void {
  const beacon = beacons.get(bundling);
  if (beacon) context.addDependency(beacon.file);
  if (!rewritten && problems.length === 0 && !(owner && MAY_BE_REWRITTEN.test(userText(owner)))) return;
  if (context._compilation) return context.cacheable(false);
  declareToTurbopack(context, bundling);
  if (signal) context.addDependency(signal);
}
