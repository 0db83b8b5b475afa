// Turbopack refuses a path outside its root, which a loader is not told, and watches a folder only with all below it.
// So it is given what lies safely inside the project. The rest is watched here, and shows as a write to one file.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { dirname } from "pathe";
import { filesOf, foldersOf } from "../bundlers/watched-folders.js";
import { statOf } from "../changes/fingerprint.js";
import { outermost } from "../changes/layout.js";
import type { Watched } from "../changes/watcher.js";
import type { Workspace } from "../modules/workspace.js";

class Signal {
  readonly file: string;
  /** By path and inode, as a folder that was removed and made again needs a new watcher. */
  readonly #watching = new Set<string>();
  #files = new Set<string>();
  #folders = new Set<string>();

  constructor(root: string) {
    this.file = `${root}/node_modules/.cache/hairspring/changes`;
    fs.mkdirSync(dirname(this.file), { recursive: true });
    if (!fs.existsSync(this.file)) fs.writeFileSync(this.file, "");
  }

  /** Signals an edit to one of the files, and an entry that comes or goes in one of the folders. */
  watch({ files, folders }: Watched): void {
    [this.#files, this.#folders] = [new Set(files), new Set(folders)];
    for (const folder of new Set([...folders, ...files.map(dirname)])) {
      const key = `${folder} ${statOf(folder)?.ino}`;
      if (this.#watching.has(key)) continue;
      this.#watching.add(key);
      try {
        fs.watch(folder, { persistent: false }, (event, name) => this.#notice(folder, event, name ?? "")).on(
          "error",
          () => this.#watching.delete(key),
        );
      } catch (error) {
        // A folder above the project may be closed to us, and another may have just gone.
        if (!["EACCES", "ENOENT"].includes((error as NodeJS.ErrnoException).code!)) throw error;
      }
    }
  }

  #notice(folder: string, event: string, name: string): void {
    const isNewEntry = event === "rename" && this.#folders.has(folder) && !name.startsWith(".");
    if (isNewEntry || this.#files.has(`${folder}/${name}`)) fs.writeFile(this.file, randomUUID(), () => {});
  }
}

const signals = new WeakMap<Workspace, Signal>();

export function isWatchedForTurbopack(workspace: Workspace): boolean {
  return signals.has(workspace);
}

/** What Turbopack must watch. With `keepsRunning`, it also begins to watch what Turbopack cannot. */
export function turbopackDependencies(root: string, workspace: Workspace, keepsRunning: boolean): Watched {
  const isRelevant = (path: string): boolean => !`${path}/`.startsWith(`${root}/.next/`) && fs.existsSync(path);
  const isInside = (path: string): boolean => path.startsWith(`${root}/`);
  const isNarrow = (folder: string): boolean => isInside(folder) && !fs.existsSync(`${folder}/node_modules`);
  const [files, folders] = [filesOf(workspace).filter(isRelevant), foldersOf(workspace).filter(isRelevant)];
  const own = { files: files.filter(isInside), folders: outermost(folders.filter(isNarrow)) };
  if (!keepsRunning) return own;
  const signal = signals.get(workspace) ?? new Signal(root);
  signals.set(workspace, signal);
  signal.watch({ files: files.filter((file) => !isInside(file)), folders: folders.filter((each) => !isNarrow(each)) });
  return { ...own, files: [...own.files, signal.file] };
}
