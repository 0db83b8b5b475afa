// Keeps the user's imports loading, though the code that named them is erased.
//
// Such an import is restored in its place, without names. It is left out in two cases. It names only classes that a
// context leaves out, as a profile does. Or loading it there could break the program, by closing a cycle or starting a
// context. Where a context needs the module all the same, the file that starts it loads it ahead of the wiring's imports.
import type { EditedImports, ImportUse, ModuleLink, PlannedLoads } from "../../model/links.js";
import { memoize, once } from "../../model/once.js";
import type { PlannedContext } from "../../model/plan.js";
import type { Project } from "../../model/project.js";
import { reachable } from "../graph/components.js";
import { startAtLoad } from "../nameable.js";
import { useOf, type ContextUse } from "./classes-in-use.js";
import { ImportGraph, stillLoads, type EditsByFile } from "./import-graph.js";

/** An import that loads its module as the user wrote it, and not once the file is edited. */
interface Lost {
  readonly from: string;
  readonly link: ModuleLink;
  readonly uses: readonly ImportUse[];
}

function lostIn(project: Project, from: string, edits: EditedImports): Lost[] {
  return project.linksOf(from).flatMap((link) => {
    // Loading our own modules has no effect.
    const isOurs = link.specifier.split("/")[0] === "hairspring";
    if (isOurs || link.loads === "never" || stillLoads(link, edits)) return [];
    const uses = link.uses.filter((use) => (link.loads === "for a binding" || use.kind !== "type") && use.home);
    return uses.length > 0 ? { from, link, uses } : [];
  });
}

function isWantedBy(context: ContextUse, { uses }: Lost): boolean {
  return uses.some((use) => !use.class || context.uses(use.class));
}

function isWanted(contexts: readonly ContextUse[], lost: Lost): boolean {
  const { from, link, uses } = lost;
  const wants = (context: ContextUse): boolean => isWantedBy(context, lost);
  const concerned = contexts.filter(({ files }) => files.has(from));
  // Only the classes' own file is lost with them. A barrel or a package holds more, which no wiring would load.
  const holdsMore = uses.some((use) => !use.class || use.home !== link.file);
  if (concerned.length === 0) return holdsMore || contexts.some(wants);
  // A file that several contexts share must not bring one the classes of another.
  return concerned.every(wants) || concerned.some((context) => context.starter === from && wants(context));
}

class LoadPlanner {
  readonly #contexts: readonly ContextUse[];
  readonly #starters: ReadonlySet<string>;
  readonly #lost: readonly Lost[];
  /** With every import that is wanted, and those of generated code. */
  readonly #whole: ImportGraph;
  readonly #restored: ReadonlySet<ModuleLink>;

  constructor(
    private readonly project: Project,
    contexts: readonly PlannedContext[],
    private readonly edits: EditsByFile,
  ) {
    this.#contexts = contexts.filter(({ variants }) => variants.length > 0).map(useOf);
    this.#starters = new Set(contexts.map(({ request }) => request.call.location.file));
    this.#lost = [...edits].flatMap(([file, own]) => lostIn(project, file, own));
    const wanted = this.#lost.filter((lost) => isWanted(this.#contexts, lost));
    const links = new Set(wanted.map(({ link }) => link));
    this.#whole = new ImportGraph(project, edits, links, (file) => this.#generatedIn(file), edits.keys());
    this.#restored = new Set(wanted.filter((lost) => this.#isSafe(lost)).map(({ link }) => link));
  }

  planFor(file: string): PlannedLoads {
    return {
      restored: this.project.linksOf(file).filter((link) => this.#restored.has(link)),
      preloads: this.#preloadsOf(file),
    };
  }

  #generatedIn(file: string): string[] {
    return (this.edits.get(file)?.generated ?? []).filter((module) => this.project.module(module));
  }

  /** The files that lead to one which starts a context as it loads. */
  readonly #startsAtLoad = once(() => {
    const importers = new Map<string, string[]>(this.project.modules.map(({ path }) => [path, []]));
    for (const file of importers.keys())
      for (const loaded of this.#whole.loadsOf(file)) importers.get(loaded)!.push(file);
    return reachable(
      [...this.#starters].filter((file) => startAtLoad(this.project, file)),
      (file) => importers.get(file)!,
    );
  });

  readonly #isFragile = memoize((cycle: ReadonlySet<string>) =>
    [...cycle].some((file) => this.#whole.needsOf(file, "yes", "maybe").length > 0),
  );

  #isSafe({ from, link: { file } }: Lost): boolean {
    if (file === undefined) return true;
    const cycle = this.#whole.cycleOf(from);
    if (!cycle.has(file)) return !this.#startsAtLoad().has(file) && this.#whole.canEnterAt(file);
    return !this.#isFragile(cycle) && ![...this.#starters].some((starter) => starter !== from && cycle.has(starter));
  }

  /** As the files will load, before any wiring adds to that. */
  readonly #final = once(() => {
    const added = (file: string): string[] => (this.#starters.has(file) ? [] : this.#generatedIn(file));
    return new ImportGraph(
      this.project,
      this.edits,
      this.#restored,
      added,
      this.project.modules.map(({ path }) => path),
    );
  });

  /** A wiring imports a class from its own file. In a cycle, that may be the wrong way in: the user's is a barrel. */
  #entranceTo(file: string): string {
    const graph = this.#final();
    const cycle = graph.cycleOf(file);
    if (cycle.size === 1) return file;
    const outside = this.project.modules.filter(({ path }) => !cycle.has(path));
    const used = new Set(outside.flatMap(({ path }) => this.project.linksOf(path)).map((link) => link.file));
    const members = [...cycle].sort((a, b) => Number(used.has(b)) - Number(used.has(a)));
    const barrels = members.filter(
      (each) => used.has(each) && this.project.linksOf(each).some(({ isExport }) => isExport),
    );
    return [...barrels, file, ...members].find((each) => graph.canEnterAt(each)) ?? file;
  }

  #preloadsOf(starter: string): PlannedLoads["preloads"] {
    const contexts = this.#contexts.filter((context) => context.starter === starter);
    if (contexts.length === 0) return [];
    const graph = this.#final();
    const due = this.#lost.flatMap((lost) => {
      const { from, link } = lost;
      if (from === starter || link.file === undefined || this.#restored.has(link)) return [];
      const isNeeded = contexts.some((context) => context.files.has(from) && isWantedBy(context, lost));
      return isNeeded && !this.#startsAtLoad().has(link.file) ? link.file : [];
    });
    const loaded = reachable([starter], graph.loadsOf);
    const preloads: PlannedLoads["preloads"][number][] = [];
    const load = (file: string, isGenerated: boolean): void => {
      if (loaded.has(file)) return;
      const entrance = this.#entranceTo(file);
      if (entrance !== file || !isGenerated) preloads.push({ file: entrance, before: isGenerated ? file : undefined });
      const unloaded = (each: string): string[] => graph.loadsOf(each).filter((next) => !loaded.has(next));
      for (const each of reachable([file], unloaded)) loaded.add(each);
    };
    for (const file of due) load(file, false);
    for (const file of this.#generatedIn(starter)) load(file, true);
    return preloads;
  }
}

export function planLoads(
  project: Project,
  contexts: readonly PlannedContext[],
  edits: EditsByFile,
): Map<string, PlannedLoads> {
  const planner = new LoadPlanner(project, contexts, edits);
  return new Map([...edits.keys()].map((file) => [file, planner.planFor(file)]));
}
