import fs from "node:fs";
import { basename, dirname } from "pathe";
import { statOf } from "./fingerprint.js";
import { foldersUnder } from "./layout.js";

export interface Watched {
  /** Some may not exist yet. */
  readonly files: readonly string[];
  /** With their subfolders, but for `node_modules` and hidden ones. */
  readonly folders: readonly string[];
}

/** Saving a file, or switching a branch, raises several events in a row. */
const SETTLE_MS = 15;
const POLL_MS = 500;
const EVERY_NAME = "/";

/** The folders to watch, each with the names in it that matter. What does not exist is awaited from further up. */
function interestsOf({ files, folders }: Watched): Map<string, Set<string>> {
  const interests = new Map<string, Set<string>>();
  for (const folder of foldersUnder(folders, []).keys()) interests.set(folder, new Set([EVERY_NAME]));
  for (let path of [...files, ...folders]) {
    // An installation shows in the package manager's own files.
    if (/\/node_modules\/[^.]|\/node_modules\/.*\//.test(path)) continue;
    while (!interests.has(dirname(path)) && dirname(path) !== path && !statOf(dirname(path))?.isDirectory())
      path = dirname(path);
    interests.set(dirname(path), (interests.get(dirname(path)) ?? new Set()).add(basename(path)));
  }
  return interests;
}

/** Calls `onEvent` when something may have changed; the caller finds out whether anything has. */
export class Watcher {
  readonly #onEvent: () => void;
  readonly #persistent: boolean;
  readonly #handles = new Map<string, fs.FSWatcher>();
  #interests = new Map<string, Set<string>>();
  #timer: NodeJS.Timeout | undefined;

  constructor(onEvent: () => void, { persistent }: { persistent: boolean }) {
    this.#onEvent = onEvent;
    this.#persistent = persistent;
  }

  /** Replaces what is watched. Call it after each event, since folders come and go. */
  watch(watched: Watched): void {
    this.#interests = interestsOf(watched);
    for (const folder of this.#handles.keys()) if (!this.#interests.has(folder)) this.#drop(folder);
    for (const folder of this.#interests.keys()) if (!this.#handles.has(folder)) this.#add(folder);
  }

  #add(folder: string): void {
    try {
      const handle = fs.watch(folder, { persistent: this.#persistent }, (_event, name) => this.#notice(folder, name));
      this.#handles.set(
        folder,
        handle.on("error", () => this.#notice(folder, basename(folder))),
      );
      // Something may have changed there before the watch began.
      this.#schedule(SETTLE_MS);
    } catch {
      // The system has run out of watches, or cannot watch this folder.
      this.#schedule(POLL_MS);
    }
  }

  #drop(folder: string): void {
    this.#handles.get(folder)?.close();
    this.#handles.delete(folder);
  }

  #notice(folder: string, name: string | null): void {
    // A folder that is deleted or moved reports its own name, and its watch is then of no use.
    const mayBeGone = name === basename(folder);
    if (mayBeGone)
      for (const other of this.#handles.keys()) if (`${other}/`.startsWith(`${folder}/`)) this.#drop(other);
    const names = this.#interests.get(folder);
    if (mayBeGone || name === null || names?.has(EVERY_NAME) || names?.has(name)) this.#schedule(SETTLE_MS);
  }

  #schedule(delay: number): void {
    if (this.#timer) return;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#onEvent();
    }, delay);
    if (!this.#persistent) this.#timer.unref();
  }
}
