// Other files shape a module, so the bundler must be told when to call the loader again.
import { normalize } from "pathe";
import { Beacon } from "../bundlers/beacon.js";
import { NAME, type Bundling } from "../bundlers/bundling.js";
import { userText, type Module } from "../modules/module.js";
import type { LoaderCompiler, LoaderContext } from "./context.js";
import { isWatchedForTurbopack, turbopackDependencies } from "./turbopack.js";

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

export function declareDependencies(context: LoaderContext, bundling: Bundling, module: Module): void {
  const { owner, rewritten, problems } = module;
  const mayChange = rewritten || problems.length > 0 || (owner && MAY_BE_REWRITTEN.test(userText(owner)));
  if (context._compilation) {
    const beacon = beacons.get(bundling);
    if (beacon) context.addDependency(beacon.file);
    if (mayChange) context.cacheable(false);
    return;
  }
  const keepsRunning = (context.mode ?? process.env["NODE_ENV"]) !== "production";
  // Each of its processes watches, whichever files it gets, since Turbopack keeps only one of them when it is idle.
  if (!mayChange && (!keepsRunning || isWatchedForTurbopack(bundling.workspace))) return;
  const { files, folders } = turbopackDependencies(normalize(context.rootContext), bundling.workspace, keepsRunning);
  if (!mayChange) return;
  for (const file of files) context.addDependency(file);
  for (const folder of folders) context.addContextDependency(folder);
}
