// A library's package.json, and the ways that it leaves to the library's classes.
import { isAbsolute, join, relative, resolve } from "pathe";
import type { Editors } from "../../../emit/editor.js";
import { hiddenExportName, specifierFor } from "../../../emit/imports.js";
import { printLiteral } from "../../../emit/syntax.js";
import type { Project, SourceModule } from "../../../model/project.js";
import { subpathFor, subpathsOf, targetsOf } from "../package-targets.js";
import type { Exporter } from "./contents.js";

export interface OwnPackage {
  readonly name: string | undefined;
  readonly folder: string;
  /** For each file that `exports` names, its subpath. `undefined` without `exports`, when any file can be imported. */
  readonly subpaths: ReadonlyMap<SourceModule, string> | undefined;
  /** Those that `exports` names one by one, not by a pattern. */
  readonly entries: readonly SourceModule[];
}

/** The emitted file of a source, from the code folder. */
function emittedPath({ settings }: Project, source: string): string {
  return specifierFor(source, join(settings.sourceRoot, "file"), settings).replace(/^\.\//, "");
}

export function readOwnPackage(project: Project): OwnPackage {
  const { directory, outDir, sourceRoot, bundleEntries, isSourceLibrary } = project.settings;
  const described = project.packageOf(join(directory, "tsconfig.json"));
  const { name, folder = directory } = described ?? {};
  if (bundleEntries) {
    // Only the finished bundle tells an entry's subpath. Until then, its source stands for it.
    const entries = bundleEntries.flatMap((path) => project.module(path) ?? []);
    return { name, folder, subpaths: new Map(entries.map((entry) => [entry, entry.path])), entries };
  }
  const namesSource = [described?.module, described?.main].some((path) => /\.[cm]?tsx?$/.test(String(path)));
  if (!described || !(described.exports || (isSourceLibrary && namesSource)))
    return { name, folder, subpaths: undefined, entries: [] };
  const subpaths = new Map<SourceModule, string>();
  const entries: SourceModule[] = [];
  for (const [subpath, value] of subpathsOf(described)) {
    for (const target of targetsOf(value).map((each) => resolve(folder, each))) {
      for (const module of project.modules.filter((each) => !subpaths.has(each))) {
        const emitted = join(outDir ?? sourceRoot, emittedPath(project, module.path));
        const found = subpathFor(emitted, subpath, target) ?? subpathFor(module.path, subpath, target);
        if (found === undefined) continue;
        subpaths.set(module, found);
        if (!target.includes("*")) entries.push(module);
      }
    }
  }
  return { name, folder, subpaths, entries };
}

/**
 * Exports classes from their files and, where `exports` hides those, again from `entry`: the values that it needs, and
 * the classes of the files that it loads anyway.
 */
export function exporterFor(
  editors: Editors,
  own: OwnPackage,
  entry: SourceModule | undefined,
  loaded: ReadonlySet<string>,
): Exporter {
  const { project } = editors;
  const taken = new Map<string, string>();
  return ({ path, placement, location }, isValue, at) => {
    if (placement.kind === "global") return { kind: "global", path, at };
    if (placement.kind === "package") {
      const { specifier, exportName } = placement;
      if (!isAbsolute(specifier)) return { kind: "package", specifier, exportName, path, at };
      return { kind: "own", file: relative(project.settings.sourceRoot, specifier), exportName, path, at };
    }
    if (placement.kind !== "module") return undefined;
    const exportName = placement.exportName ?? editors.of(location.file).exportHidden(path[0]!);
    const direct = { kind: "own", file: emittedPath(project, location.file), exportName, path, at } as const;
    const subpath = own.subpaths?.get(project.module(location.file)!);
    if (subpath !== undefined) return { ...direct, entry: [subpath, exportName] };
    if (!entry || !(isValue || loaded.has(location.file))) return direct;
    const id = `${exportName} ${location.file}`;
    if (!taken.has(id)) {
      const editor = editors.of(entry.path);
      const name = editor.uniqueName(hiddenExportName(`${path[0] ?? "default"}_shared`));
      const specifier = printLiteral(specifierFor(location.file, entry.path, project.settings));
      editor.dependsOnProgram = true;
      editor.append(`export { ${exportName} as ${name} } from ${specifier};`);
      taken.set(id, name);
    }
    return { ...direct, entry: [own.subpaths!.get(entry)!, taken.get(id)!] };
  };
}
