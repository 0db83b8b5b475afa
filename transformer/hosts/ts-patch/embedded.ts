// `tsc` knows nothing of the files that we embed. These make its watcher and its `-b` look again when one may have changed.
import fs from "node:fs";
import type ts from "typescript";
import type { EmbeddedFiles } from "../changes/embedded.js";
import { Watcher } from "../changes/watcher.js";

/** By tsconfig, since `tsc -b --watch` has several projects. */
const watches = new Map<string, { readonly watcher: Watcher; embedded: EmbeddedFiles | undefined }>();

/** Without what TypeScript tracks itself, or takes to be fixed. */
function untracked(embedded: EmbeddedFiles): { files: string[]; folders: string[] } {
  const files = [...embedded.files.keys()].filter((path) => !/\/node_modules\/|\/package\.json$/.test(path));
  return { files, folders: [...embedded.folders.keys()] };
}

/** `tsc -b` skips a project whose sources are unchanged, without running a plugin, unless its build info has work pending. */
export function keepBuildPending(program: ts.Program, embedded: EmbeddedFiles): void {
  const { files, folders } = untracked(embedded);
  if (files.length + folders.length === 0) return;
  // The builder assigns this after we return.
  let getBuildInfo: (() => object) | undefined;
  const key = program.getCompilerOptions().noCheck ? "errors" : "checkPending";
  Object.defineProperty(program, "getBuildInfo", {
    get: () => getBuildInfo && (() => ({ ...getBuildInfo!(), [key]: true })),
    set: (given: () => object) => (getBuildInfo = given),
  });
}

/** A plugin cannot add to what `tsc --watch` watches, but it can change the time of the tsconfig, which is watched. */
export function watchEmbedded(program: ts.Program, embedded: EmbeddedFiles): void {
  const { watch, configFilePath: configPath } = program.getCompilerOptions();
  if (watch && typeof configPath === "string") watchFor(configPath, embedded);
}

function watchFor(configPath: string, latest: EmbeddedFiles): void {
  const watch = watches.get(configPath) ?? {
    watcher: new Watcher(() => check(configPath), { persistent: false }),
    embedded: latest,
  };
  watch.embedded = latest;
  watches.set(configPath, watch);
  watch.watcher.watch(untracked(latest));
}

function check(configPath: string): void {
  const watch = watches.get(configPath)!;
  if (!watch.embedded) return;
  watch.watcher.watch(untracked(watch.embedded));
  if (!watch.embedded.haveChanged()) return;
  watch.embedded = undefined;
  try {
    fs.utimesSync(configPath, new Date(), new Date());
  } catch (error) {
    console.error(
      `hairspring: an embedded file has changed; save ${configPath} to rebuild. ${(error as Error).message}`,
    );
  }
}
