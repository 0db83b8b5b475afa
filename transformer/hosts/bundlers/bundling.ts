// What the bundlers' plugins share: the projects, and what has been handed out from them.
import fs from "node:fs";
import { isCandidate, moduleOf, Novelty, stampOf, type Module } from "../modules/module.js";
import { Workspace } from "../modules/workspace.js";
import type { Problem } from "../problems.js";
import { SetupError } from "../setup-error.js";
import type { HairspringOptions } from "./options.js";

export const NAME = "hairspring";

export function checkOptions(options: HairspringOptions): void {
  if (typeof options !== "object" || options === null) {
    throw new SetupError('The plugin takes an object, such as { tsconfig: "tsconfig.app.json" }.');
  }
  const unknown = Object.keys(options).find((key) => key !== "tsconfig");
  if (unknown) throw new SetupError(`The plugin has no option "${unknown}". Its only option is "tsconfig".`);
  if (options.tsconfig !== undefined && typeof options.tsconfig !== "string") {
    throw new SetupError('The option "tsconfig" is the path of a tsconfig file or of its folder.');
  }
}

/** The file that a module's id names, unless it is not one for us, or is asked for as text or as an asset. */
export function fileOf(id: string): string | undefined {
  const [file = "", query = ""] = id.split("?");
  return isCandidate(file) && !/(^|&)(raw|url|worker|sharedworker)(&|$)/.test(query) ? file : undefined;
}

export class Bundling {
  readonly workspace: Workspace;
  /** The stamp of each file, as of when the bundler got it. */
  readonly #served = new Map<string, string>();
  #novelty = new Novelty();

  constructor(cwd: string, tsconfig: string | undefined, workspace = new Workspace({ cwd, tsconfig })) {
    this.workspace = workspace;
  }

  /** Call as each build starts. */
  begin(): void {
    this.workspace.refresh();
    this.#novelty = new Novelty();
  }

  load(file: string): Module {
    const module = moduleOf(this.workspace, file);
    this.#served.set(file, stampOf(module));
    return module;
  }

  /** Those that this build has not shown yet. */
  unreported(problems: readonly Problem[]): Problem[] {
    return this.#novelty.of(problems);
  }

  /** Says that the bundler will load this file again by itself. */
  forget(file: string): void {
    this.#served.delete(file);
  }

  /** Catches up with the disk, and names the files that the bundler must load again. Each is named once. */
  takeStale(): string[] {
    this.begin();
    const stale: string[] = [];
    for (const [file, stamp] of this.#served) {
      const exists = fs.existsSync(file);
      if (exists && stampOf(moduleOf(this.workspace, file)) === stamp) continue;
      this.#served.delete(file);
      if (exists) stale.push(file);
    }
    return stale;
  }
}
