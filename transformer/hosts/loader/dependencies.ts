// Other files shape a module, so the bundler must be told when to call the loader again.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { dirname, normalize } from "pathe";
import { Beacon } from "../bundlers/beacon.js";
import { NAME, type Bundling } from "../bundlers/bundling.js";
import { filesOf, foldersOf } from "../bundlers/watched-folders.js";
import { outermost } from "../changes/layout.js";
import type { Watched } from "../changes/watcher.js";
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

const listedFolders = new Set<string>();
let beganWatching = false;

/** A file that is written when one of these folders gains or loses an entry. */
function signalForEntries(root: string, folders: readonly string[]): string {
  const signal = `${root}/node_modules/.cache/hairspring/entries`;
  fs.mkdirSync(dirname(signal), { recursive: true });
  if (!fs.existsSync(signal)) fs.writeFileSync(signal, "");
  for (const folder of folders.filter((each) => !listedFolders.has(each))) {
    listedFolders.add(folder);
    fs.watch(folder, { persistent: false }, (event, name) => {
      if (event === "rename" && !name?.startsWith(".")) fs.writeFile(signal, randomUUID(), () => {});
    }).on("error", () => listedFolders.delete(folder));
  }
  return signal;
}

/** Turbopack too watches a folder with all below it, so one that holds packages or output is watched for it. */
function turbopackDependencies(context: LoaderContext, { workspace }: Bundling): Watched {
  const root = normalize(context.rootContext);
  const isWatchable = (path: string): boolean => !`${path}/`.startsWith(`${root}/.next/`) && fs.existsSync(path);
  const isTooWide = (folder: string): boolean =>
    `${root}/`.startsWith(`${folder}/`) || fs.existsSync(`${folder}/node_modules`);
  const folders = foldersOf(workspace).filter(isWatchable);
  const signal = (context.mode ?? process.env["NODE_ENV"]) === "production" ? [] : [signalForEntries(root, folders.filter(isTooWide))];
  return {
    files: [...filesOf(workspace).filter(isWatchable), ...signal],
    folders: outermost(folders.filter((folder) => !isTooWide(folder))),
  };
}

export function declareDependencies(context: LoaderContext, bundling: Bundling, module: Module): void {
  const { owner, rewritten, problems } = module;
  const mayChange = rewritten || problems.length > 0 || (owner && MAY_BE_REWRITTEN.test(userText(owner)));
  if (context._compilation) {
    const beacon = beacons.get(bundling);
    if (beacon) context.addDependency(beacon.file);
    if (mayChange) context.cacheable(false);
  } else if (mayChange || !beganWatching) {
    // Each process watches, since Turbopack keeps only one of them when it is idle.
    beganWatching = true;
    const { files, folders } = turbopackDependencies(context, bundling);
    for (const file of mayChange ? files : []) context.addDependency(file);
    for (const folder of mayChange ? folders : []) context.addContextDependency(folder);
  }
}
