// The JavaScript of rewritten files, for one thread of Node. The compiler starts when the first file is asked for.
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { javaScriptOf } from "../modules/javascript.js";
import { describe, moduleOf, Novelty, withInlineMap } from "../modules/module.js";
import { Workspace } from "../modules/workspace.js";
import { isError } from "../problems.js";

/** Ends the process as a failed build does. A thrown error would come wrapped in the loader's own stack. */
export function fail(message: string): never {
  fs.writeSync(2, `${message}\n`);
  process.exit(1);
}

export class Sources {
  readonly #workspace: Workspace;
  readonly #novelty = new Novelty();

  constructor(tsconfig: string) {
    this.#workspace = new Workspace({ tsconfig });
  }

  /** `undefined` for a file that is not rewritten, which tsx compiles. */
  get(file: string, format: "module" | "commonjs"): string | undefined {
    const { owner, rewritten, problems } = moduleOf(this.#workspace, file);
    if (problems.some(isError)) fail(describe(problems));
    for (const warning of this.#novelty.of(problems)) fs.writeSync(2, `${describe([warning])}\n`);
    if (!owner || !rewritten) return undefined;
    try {
      return withInlineMap(javaScriptOf(owner, rewritten, { format, jsx: "compile" }), pathToFileURL(file).href);
    } catch (error) {
      fail((error as Error).message);
    }
  }
}
