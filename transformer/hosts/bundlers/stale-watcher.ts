// Rollup and webpack can only watch a folder together with all below it, their own output included, and would loop.
// This watches for them, and speaks up only when a module that they hold has gone stale.
import fs from "node:fs";
import { dirname } from "pathe";
import { unlessAbsent } from "../disk-files.js";
import type { Bundling } from "./bundling.js";
import { filesOf, foldersOf } from "./watched-folders.js";

const SETTLE_MS = 30;

function nearestExisting(folder: string): string {
  return fs.existsSync(folder) || dirname(folder) === folder ? folder : nearestExisting(dirname(folder));
}

export class StaleWatcher {
  readonly #bundling: Bundling;
  readonly #rebuild: () => void;
  #watchers: fs.FSWatcher[] = [];
  #timer: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(bundling: Bundling, rebuild: () => void) {
    this.#bundling = bundling;
    this.#rebuild = rebuild;
  }

  /** Call after each build. */
  update(): void {
    this.#watch();
    // Something may have changed during the build, in a folder that was not yet watched.
    this.#schedule();
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#timer);
    for (const watcher of this.#watchers.splice(0)) watcher.close();
  }

  /** Starts afresh each time, as a folder that was removed and made again needs a new watcher. */
  #watch(): void {
    if (this.#closed) return;
    const { workspace } = this.#bundling;
    const [files, whole] = [filesOf(workspace), new Set(foldersOf(workspace))];
    const wanted = new Set([...files, ...whole]);
    for (const path of wanted) wanted.add(dirname(path));
    const previous = this.#watchers;
    this.#watchers = [...new Set([...whole, ...files.map(dirname)].map(nearestExisting))].flatMap((folder) => {
      const notice = (_event: string, name: string | null): void => {
        if (whole.has(folder) || !name || wanted.has(`${folder}/${name}`)) this.#schedule();
      };
      // A folder above the project may be closed to us; nothing that is read can lie in one.
      if (!canRead(folder)) return [];
      return (
        unlessAbsent(() => fs.watch(folder, { persistent: false }, notice).on("error", () => this.#schedule())) ?? []
      );
    });
    for (const watcher of previous) watcher.close();
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    if (!this.#closed) this.#timer = setTimeout(() => this.#check(), SETTLE_MS).unref();
  }

  #check(): void {
    try {
      // First, so that a file written into a new folder is seen either now or by that folder's watcher.
      this.#watch();
      if (this.#bundling.takeStale().length === 0) return;
    } catch {
      // The build meets the same fault, and can report it.
    }
    this.#rebuild();
  }
}

function canRead(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}
