// A project that emits declarations may be a library: it gets a manifest, by which others can use its beans.
import type { Editors } from "../../emit/editor.js";
import { lineageOf } from "../../model/classes.js";
import { classOf } from "../../model/constants.js";
import type { TypeDeclaration } from "../../model/declarations.js";
import { isTestFile, type Location } from "../../model/location.js";
import type { Project, SourceModule } from "../../model/project.js";
import { ours, rawType } from "../../model/types.js";
import { reachable } from "../../resolve/graph/components.js";
import { startAtLoad } from "../../resolve/nameable.js";
import { placesOf } from "../../resolve/places.js";
import type { PluginFactory } from "../plugin.js";
import { readOwnPackage, type OwnPackage } from "./emit/entries.js";
import { writeManifest, type Offer } from "./emit/manifest.js";
import { publishedLookups } from "./resolve/lookups.js";
import { needsOf } from "./resolve/needs.js";

/** The calls that act on the annotations of a class that is no bean. */
const CLASS_READERS = ["validate", "bind", "schemaOf"].map(ours);

function usesAnnotations({ modules, annotationsByName }: Project): boolean {
  if (modules.some(({ outline }) => outline.annotations.length > 0)) return true;
  return [...annotationsByName.values()]
    .flat()
    .some(({ madeBy, location }) => madeBy && modules.some(({ path }) => path === location.file));
}

function isTopLevel({ reference }: TypeDeclaration): boolean {
  return reference.placement.kind === "module";
}

/** It has annotations, or a mixin's: a declaration file shows only a mixin's shape, so the class must speak for it. */
function needsEntry(project: Project, root: TypeDeclaration): boolean {
  return lineageOf(rawType(root)).some(
    ({ declaration }) =>
      project.module(declaration.location.file)?.outline.annotations.length &&
      (declaration === root || !isTopLevel(declaration)) &&
      placesOf(declaration).some(({ subject }) => subject.annotations.some(({ definition }) => definition.erased)),
  );
}

function offerOf(
  project: Project,
  others: readonly PluginFactory[],
  entry: SourceModule | undefined,
  modules: readonly SourceModule[],
): Offer {
  const loaded = reachable(
    modules.map(({ path }) => path),
    (path) => project.loadsOf(path),
  );
  const roots = annotatedClasses(
    project,
    project.modules.filter(({ path }) => loaded.has(path)),
  );
  const definitions = [...project.annotationsByName.values()]
    .flat()
    .filter((each) => each.madeBy && loaded.has(each.location.file));
  const needs = needsOf(project, roots, (watched) => others.map((create) => create(watched, () => {})));
  return { entry, loaded, definitions, ...needs };
}

function annotatedClasses(project: Project, modules: readonly SourceModule[]): TypeDeclaration[] {
  return modules.flatMap(({ classes }) => classes).filter((each) => isTopLevel(each) && needsEntry(project, each));
}

function offersOf(project: Project, others: readonly PluginFactory[], own: OwnPackage): Offer[] {
  // Importing a file that starts a context would start it.
  const offered = project.modules.filter(({ path }) => !isTestFile(path) && !startAtLoad(project, path));
  const entries = own.entries.filter((each) => offered.includes(each));
  const rest = offered.filter((each) => !entries.includes(each) && (own.subpaths?.has(each) ?? true));
  const offers = entries.map((entry) => offerOf(project, others, entry, [entry]));
  if (rest.length > 0) offers.push(offerOf(project, others, own.subpaths && (entries[0] ?? rest[0]), rest));
  // Source can be imported by its path, whatever `exports` says.
  const hidden = offered.filter(({ path }) => offers.every(({ loaded }) => !loaded.has(path)));
  if (project.settings.isSourceLibrary && hidden.length > 0) offers.push(offerOf(project, others, undefined, hidden));
  return offers;
}

function exportSharedBeans(editors: Editors): void {
  const { project } = editors;
  const shared = project.modules.filter(({ path }) => project.settings.sharedFiles?.has(path));
  for (const { reference } of annotatedClasses(project, shared)) {
    const { placement, location, path } = reference;
    if (placement.kind === "module" && !placement.exportName) editors.of(location.file).exportHidden(path[0]!);
  }
}

/** `others` are the features whose needs the manifest has to meet. */
export function libraries(others: readonly PluginFactory[]): PluginFactory {
  return (project, report) => {
    const outputs = new Map<string, string>();

    function checkSeen(declaration: TypeDeclaration, location: Location): void {
      const reason = declaration.external ? project.unseenAnnotations(declaration) : undefined;
      if (reason)
        report("missing-manifest", location, `${reason}, so the annotations of ${declaration.name} are unknown.`);
    }

    return {
      outputs: () => outputs,
      join: () => ({ configure: (bean, declaration) => checkSeen(declaration, bean.origin.location) }),
      check() {
        for (const { arguments: given, location } of CLASS_READERS.flatMap((key) => project.callsOf(key))) {
          const subject = classOf(given[0]?.constant);
          for (const { declaration } of subject ? lineageOf(rawType(subject)) : []) checkSeen(declaration, location);
        }
      },
      rewrite(editors) {
        exportSharedBeans(editors);
        if (!project.settings.declaration) return;
        const lookups = publishedLookups(project);
        if (!usesAnnotations(project) && lookups.length === 0) return;
        const own = readOwnPackage(project);
        const offers = offersOf(project, others, own);
        // A bundle whose entries all start a context is an application.
        if (project.settings.bundleEntries && offers.length === 0) return;
        const published = project.modules.filter(({ path }) => !isTestFile(path));
        outputs.set(...writeManifest(editors, own, offers, annotatedClasses(project, published), lookups));
      },
    };
  };
}
