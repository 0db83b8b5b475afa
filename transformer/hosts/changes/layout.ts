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

/** Whether a walk or a watcher has any business in this folder. */
export function isIgnoredFolder(path: string, outputFolders: readonly (string | undefined)[]): boolean {
  return /\/(node_modules|\.[^/]+)$/.test(path) || outputFolders.includes(path);
}

/** The files under `folders` that an import could reach, though `include` may not match them. */
export function importableFiles(folders: readonly string[], { options }: Config): string[] {
  const importable = options["allowJs"] && options.outDir ? /\.([cm]?[jt]sx?|json)$/ : /\.([cm]?tsx?|json)$/;
  const writesBesideSources = (options.declaration || options.composite) && !options.outDir && !options.declarationDir;
  const found: string[] = [];
  const pending = [...folders];
  for (const folder of pending) {
    for (const entry of unlessAbsent(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) {
        if (!isIgnoredFolder(path, [options.outDir, options.declarationDir])) pending.push(path);
      } else if (importable.test(path) && !(writesBesideSources && /\.d\.[cm]?ts$/.test(path))) found.push(path);
    }
  }
  return found.sort();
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
