// The JavaScript of rewritten files, for one thread. The compiler starts when the first file is asked for.
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { amended, type Amendment } from "../modules/amendments.js";
import { closingOnReload } from "../modules/hot-reload.js";
import { javaScriptOf } from "../modules/javascript.js";
import { describe, failure, moduleOf, Novelty, withInlineMap, type Module } from "../modules/module.js";
import { Workspace } from "../modules/workspace.js";
import { isError } from "../problems.js";

/** Ends the process as a failed build does. A thrown error would come wrapped in the loader's own stack. */
export function fail(message: string): never {
  fs.writeSync(2, `${message}\n`);
  process.exit(1);
}

export interface SourcesOptions {
  readonly amendments?: readonly Amendment[];
  /** The process outlives edits, and runs its modules again. */
  readonly reloads?: boolean;
}

export class Sources {
  readonly #workspace: Workspace;
  readonly #options: SourcesOptions;
  readonly #novelty = new Novelty();

  constructor(tsconfig: string, options: SourcesOptions = {}) {
    this.#workspace = new Workspace({ tsconfig });
    this.#options = options;
  }

  /** `undefined` for a file that is not rewritten, which tsx compiles. */
  get(file: string, format: "module" | "commonjs"): string | undefined {
    const { owner, rewritten } = this.#load(file);
    if (!owner || !rewritten) return undefined;
    try {
      return withInlineMap(javaScriptOf(owner, rewritten, { format, jsx: "compile" }), pathToFileURL(file).href);
    } catch (error) {
      fail((error as Error).message);
    }
  }

  /** For a platform that compiles TypeScript by itself. */
  typeScript(file: string): string | undefined {
    return this.#load(file).rewritten?.text;
  }

  #load(file: string): Module {
    const { amendments = [], reloads } = this.#options;
    if (reloads) this.#workspace.refresh();
    const module = moduleOf(this.#workspace, file);
    if (module.problems.some(isError)) {
      if (reloads) throw failure(module.problems);
      fail(describe(module.problems));
    }
    for (const warning of this.#novelty.of(module.problems)) fs.writeSync(2, `${describe([warning])}\n`);
    return amended(module, ...(reloads ? [closingOnReload()] : []), ...amendments);
  }
}
