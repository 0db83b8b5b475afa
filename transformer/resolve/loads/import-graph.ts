// The project's files as they will load each other, and what their cycles can bear.
import type { EditedImports, ImportUse, ModuleLink } from "../../model/links.js";
import { memoize } from "../../model/once.js";
import type { Project } from "../../model/project.js";
import { componentsOf } from "../graph/components.js";

export type EditsByFile = ReadonlyMap<string, EditedImports>;

/** The uses that are still values once the file is edited. */
export function liveUses(link: ModuleLink, edits: EditedImports | undefined): ImportUse[] {
  return link.uses.filter((use) => use.kind === "value" && (edits?.keepsUse(use) ?? true));
}

export function stillLoads(link: ModuleLink, edits: EditedImports | undefined): boolean {
  if (link.loads === "for a binding") return edits?.keepsBinding(link) ?? true;
  if (link.loads !== "for a value") return link.loads === "always";
  return liveUses(link, edits).length > 0 || link.uses.some((use) => edits?.takesUp(use));
}

export class ImportGraph {
  readonly #components = new Map<string, ReadonlySet<string>>();

  /** `restored` count as loading, and so do the files in `addedTo`. */
  constructor(
    private readonly project: Project,
    private readonly edits: EditsByFile,
    private readonly restored: ReadonlySet<ModuleLink>,
    private readonly addedTo: (file: string) => readonly string[],
    roots: Iterable<string>,
  ) {
    for (const members of componentsOf(roots, this.loadsOf)) {
      const component = new Set(members);
      for (const file of members) this.#components.set(file, component);
    }
  }

  readonly loadsOf: (file: string) => string[] = memoize((file: string): string[] => [
    ...this.project
      .linksOf(file)
      .flatMap((link) =>
        link.file && (this.restored.has(link) || stillLoads(link, this.edits.get(file))) ? link.file : [],
      ),
    ...this.addedTo(file),
  ]);

  /** The files that `file` leads to and that lead back to it, itself among them. */
  cycleOf(file: string): ReadonlySet<string> {
    return this.#components.get(file) ?? new Set([file]);
  }

  /** The other files of its cycle whose values a file uses at one of these times. */
  needsOf(file: string, ...times: ImportUse["atLoad"][]): string[] {
    const cycle = this.cycleOf(file);
    return this.project
      .linksOf(file)
      .flatMap((link) => (link.file && cycle.has(link.file) ? liveUses(link, this.edits.get(file)) : []))
      .flatMap(({ atLoad, home }) => (times.includes(atLoad) && home && home !== file && cycle.has(home) ? home : []));
  }

  /** Whether each file of a cycle runs after those whose values it needs at once, if `entrance` is imported first. */
  canEnterAt(entrance: string): boolean {
    const cycle = this.cycleOf(entrance);
    const [begun, finished] = [new Set([entrance]), new Set<string>()];
    const path: [string, string[]][] = cycle.size > 1 ? [[entrance, this.loadsOf(entrance).toReversed()]] : [];
    for (let step; (step = path.at(-1));) {
      const [file, rest] = step;
      const next = rest.pop();
      if (next === undefined) {
        if (!this.needsOf(file, "yes").every((needed) => finished.has(needed))) return false;
        finished.add(file);
        path.pop();
      } else if (cycle.has(next) && !begun.has(next)) {
        begun.add(next);
        path.push([next, this.loadsOf(next).toReversed()]);
      }
    }
    return true;
  }
}
