// What decides which files make up a program, and what each import means.
import fs from "node:fs";
import { dirname, join } from "pathe";
import type { Config } from "../compilers/compiler.js";
import { unlessAbsent } from "../disk-files.js";

/** Without those that lie inside another. */
export function outermost(folders: readonly string[]): string[] {
  const unique = [...new Set(folders)];
  return unique.filter((folder) => !unique.some((other) => folder.startsWith(`${other}/`)));
}

/** The files in each of `roots` and its subfolders, but for `node_modules`, hidden folders and `skipped`. */
export function foldersUnder(
  roots: readonly string[],
  skipped: readonly (string | undefined)[],
): Map<string, string[]> {
  const found = new Map<string, string[]>();
  const pending = new Set(roots);
  for (const folder of pending) {
    const entries = unlessAbsent(() => fs.readdirSync(folder, { withFileTypes: true }));
    if (!entries) continue;
    const files: string[] = [];
    for (const entry of entries) {
      const path = `${folder}/${entry.name}`;
      if (!entry.isDirectory()) files.push(path);
      else if (!/^(node_modules$|\.)/.test(entry.name) && !skipped.includes(path)) pending.add(path);
    }
    found.set(folder, files);
  }
  return found;
}

/** The files under `folders` that an import could reach, though `include` may not match them. */
export function importableFiles(folders: readonly string[], { options }: Config): string[] {
  const importable = options["allowJs"] && options.outDir ? /\.([cm]?[jt]sx?|json)$/ : /\.([cm]?tsx?|json)$/;
  const writesBesideSources = (options.declaration || options.composite) && !options.outDir && !options.declarationDir;
  return [...foldersUnder(folders, [options.outDir, options.declarationDir]).values()]
    .flat()
    .filter((path) => importable.test(path) && !(writesBesideSources && /\.d\.[cm]?ts$/.test(path)))
    .sort();
}

/** Each package.json that could decide a file's module format, and what a package manager changes when it installs. */
export function packageFiles(directory: string, sources: readonly string[]): string[] {
  const folders = new Set([directory, ...sources.map(dirname)]);
  for (const folder of folders) folders.add(dirname(folder));
  const installs = ["node_modules/.package-lock.json", "node_modules/.modules.yaml", "yarn.lock", "bun.lock"];
  return [...folders].flatMap((folder) => {
    const manifest = join(folder, "package.json");
    return fs.existsSync(manifest) ? [manifest, ...installs.map((name) => join(folder, name))] : [manifest];
  });
}
