// Keeps Vite's development server, and so Vitest, from serving wiring that another file has made stale.
import fs from "node:fs";
import { normalize } from "pathe";
import type { ViteDevServer } from "vite";
import type { Bundling } from "./bundling.js";
import { filesOf } from "./watched-folders.js";

const SETTLE_MS = 30;

export class ServerUpdates {
  readonly #server: ViteDevServer;
  readonly #bundling: Bundling;
  readonly #watched = new Set<string>();
  /** The files whose last load failed. */
  readonly failed = new Set<string>();
  #timer: NodeJS.Timeout | undefined;
  #watchedSessions = 0;

  constructor(server: ViteDevServer, bundling: Bundling) {
    this.#server = server;
    this.#bundling = bundling;
    server.watcher.on("all", (_event, file) => {
      if (!this.failed.has(normalize(file))) bundling.forget(normalize(file));
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#catchUpOrLog(), SETTLE_MS).unref();
    });
  }

  /** Call before a file is loaded: a request may come sooner than the timer. */
  catchUp(): void {
    if (!this.#timer) return;
    this.close();
    const stale = this.#bundling.takeStale();
    // To Vite's module graphs, its hot updates and Vitest's reruns, a stale file is one that has been edited.
    for (const file of stale) this.#server.watcher.emit("change", file);
    // A module that never loaded cannot be updated, and the page that asked for it shows the overlay.
    if (stale.filter((file) => this.failed.delete(file)).length > 0) this.#server.ws.send({ type: "full-reload" });
    this.#watchOutsideRoot();
  }

  /** Call after a file is loaded, which may have opened a project. */
  watchNewProjects(): void {
    if (this.#watchedSessions !== this.#bundling.workspace.sessions.length) this.#watchOutsideRoot();
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #catchUpOrLog(): void {
    try {
      this.catchUp();
    } catch (error) {
      this.#server.config.logger.error(`hairspring: ${(error as Error).stack}`);
    }
  }

  #watchOutsideRoot(): void {
    const { workspace } = this.#bundling;
    this.#watchedSessions = workspace.sessions.length;
    const embedded = new Set(workspace.sessions.flatMap((session) => [...session.embedded.files.keys()]));
    for (const path of [...workspace.watched().folders, ...filesOf(workspace)]) {
      if (this.#watched.has(path) || `${path}/`.startsWith(`${this.#server.config.root}/`)) continue;
      if (!embedded.has(path) && !fs.existsSync(path)) continue;
      this.#watched.add(path);
      this.#server.watcher.add(path);
    }
  }
}
