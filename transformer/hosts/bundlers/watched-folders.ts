import fs from "node:fs";
import { isIgnoredFolder } from "../changes/layout.js";
import { unlessAbsent } from "../disk-files.js";
import type { Workspace } from "../modules/workspace.js";

/** Every folder in which a new file may matter, subfolders spelled out. Some may not exist yet. */
export function foldersOf(workspace: Workspace, outputs: readonly (string | undefined)[] = []): string[] {
  const ignored = [...outputs, ...workspace.sessions.map((session) => session.config.options.outDir)];
  const folders = new Set(workspace.watched().folders);
  for (const folder of folders) {
    for (const entry of unlessAbsent(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory() && !isIgnoredFolder(path, ignored)) folders.add(path);
    }
  }
  return [...folders];
}

/** The files that matter. Those of packages are left out: an install shows in the package manager's own files. */
export function filesOf(workspace: Workspace): string[] {
  return workspace.watched().files.filter((file) => !/\/node_modules\/[^.]|\/node_modules\/\.pnpm\//.test(file));
}
