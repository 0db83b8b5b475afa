import { html } from "../../../../transformer/graph/viewer/dom.js";
import type { Bundle } from "../compiler/protocol.js";
import type { Job, RunEvent } from "./protocol.js";

const LIMIT_SECONDS = 5;

/** Runs one program at a time, in a worker inside a sandboxed frame. */
export class Runner {
  readonly #frame = html("iframe", { src: "runner.html", sandbox: "allow-scripts", title: "Runner", hidden: "" });
  readonly #loaded = new Promise((resolve) => this.#frame.addEventListener("load", resolve));
  #sqlite: ArrayBuffer | undefined;
  #current: AbortController | undefined;

  constructor() {
    document.body.append(this.#frame);
  }

  async run({ code, usesSqlite }: Bundle, listen: (event: RunEvent) => void): Promise<void> {
    this.stop();
    const { signal } = (this.#current = new AbortController());
    await this.#loaded;
    if (usesSqlite && !this.#sqlite) {
      const response = await fetch("sql-wasm-browser.wasm").catch(() => undefined);
      if (response?.ok) this.#sqlite = await response.arrayBuffer();
      else if (!signal.aborted) return listen({ kind: "failed", text: "SQLite could not be loaded." });
    }
    if (signal.aborted) return;

    const { port1, port2 } = new MessageChannel();
    let isFinished = false;
    const receive = (event: RunEvent): void => {
      isFinished ||= event.kind === "finished";
      if (event.kind === "failed" || event.kind === "stopped") this.stop();
      listen(event);
    };
    port1.addEventListener("message", ({ data }: MessageEvent<RunEvent>) => receive(data), { signal });
    port1.start();
    // A finished program is left alive until the limit, since work that is not a timer may still print.
    const timer = setTimeout(
      () => (isFinished ? this.stop() : receive({ kind: "stopped", text: `Stopped after ${LIMIT_SECONDS} s.` })),
      LIMIT_SECONDS * 1000,
    );
    signal.addEventListener("abort", () => {
      clearTimeout(timer);
      port1.close();
      this.#frame.contentWindow!.postMessage(null, "*");
    });
    const job: Job = { code, sqlite: usesSqlite ? this.#sqlite : undefined };
    this.#frame.contentWindow!.postMessage(job, "*", [port2]);
  }

  stop(): void {
    this.#current?.abort();
  }
}
