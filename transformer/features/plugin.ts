import type { Report } from "../diagnostics/diagnostic.js";
import type { Editors } from "../emit/editor.js";
import type { PlannedContext } from "../model/plan.js";
import type { Project } from "../model/project.js";
import type { Feature } from "../resolve/feature.js";

/** A feature's parts in resolving and in emitting. */
export interface Plugin extends Feature {
  /** Edits files, after annotations are erased and before the wirings are written. It may still report errors. */
  rewrite?(editors: Editors, contexts: readonly PlannedContext[]): void;
  /** Further files to emit, by absolute path. */
  outputs?(): ReadonlyMap<string, string>;
}

export type PluginFactory = (project: Project, report: Report) => Plugin;
