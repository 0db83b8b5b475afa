import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Bundling } from "./bundling.js";
import { StaleWatcher } from "./stale-watcher.js";

/** A plugin cannot ask Rollup or Rolldown for a rebuild. It can have them watch this file, and write to it. */
export class Beacon {
  readonly file: string;
  readonly watcher: StaleWatcher;
  readonly #remove = (): void => fs.rmSync(path.dirname(this.file), { recursive: true, force: true });

  constructor(bundling: Bundling) {
    this.file = path.join(fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "hairspring-"))), "changes");
    let changes = 0;
    const signal = (): void => fs.writeFileSync(this.file, String(changes++));
    signal();
    this.watcher = new StaleWatcher(bundling, signal);
    process.once("exit", this.#remove);
  }

  close(): void {
    this.watcher.close();
    process.off("exit", this.#remove);
    this.#remove();
  }
}
