import { foldersUnder } from "../changes/layout.js";
import type { Workspace } from "../modules/workspace.js";

/** Every folder in which a new file may matter, subfolders spelled out. Some may not exist yet. */
export function foldersOf(workspace: Workspace, outputs: readonly (string | undefined)[] = []): string[] {
  const ignored = [...outputs, ...workspace.sessions.map((session) => session.config.options.outDir)];
  const { folders } = workspace.watched();
  return [...new Set([...folders, ...foldersUnder(folders, ignored).keys()])];
}

/** The files that matter. Those of packages are left out: an install shows in the package manager's own files. */
export function filesOf(workspace: Workspace): string[] {
  return workspace.watched().files.filter((file) => !/\/node_modules\/[^.]|\/node_modules\/\.pnpm\//.test(file));
}
