// A project that emits declarations may be a library: it gets a manifest, by which others can use its beans.
import { lineageOf } from "../../model/classes.js";
import type { TypeDeclaration } from "../../model/declarations.js";
import { isTestFile } from "../../model/location.js";
import type { Project, SourceModule } from "../../model/project.js";
import { ours, rawType } from "../../model/types.js";
import { reachable } from "../../resolve/graph/components.js";
import { startAtLoad } from "../../resolve/nameable.js";
import { placesOf } from "../../resolve/places.js";
import type { PluginFactory } from "../plugin.js";
import { readOwnPackage } from "./emit/entries.js";
import { writeManifest, type Offer } from "./emit/manifest.js";
import { needsOf } from "./resolve/needs.js";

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
  const roots = project.modules
    .filter((module) => loaded.has(module.path))
    .flatMap((module) => module.classes)
    .filter((each) => isTopLevel(each) && needsEntry(project, each));
  const definitions = [...project.annotationsByName.values()]
    .flat()
    .filter((each) => each.madeBy && loaded.has(each.location.file));
  const needs = needsOf(project, roots, (watched) => others.map((create) => create(watched, () => {})));
  return { entry, loaded, definitions, ...needs };
}

/** `others` are the features whose needs the manifest has to meet. */
export function libraries(others: readonly PluginFactory[]): PluginFactory {
  return (project, report) => {
    const outputs = new Map<string, string>();
    return {
      outputs: () => outputs,
      join: () => ({
        configure(bean, { external, key, name, location }) {
          const owner = external && !key.startsWith(ours("")) ? project.packageOf(location.file) : undefined;
          if (!owner || !("hairspring" in { ...owner.dependencies, ...owner.peerDependencies })) return;
          if (project.libraries.some(({ folder }) => location.file.startsWith(`${folder}/`))) return;
          report(
            "missing-manifest",
            bean.origin.location,
            `${owner.name} has no manifest, so the annotations of ${name} are unknown.`,
          );
        },
      }),
      rewrite(editors) {
        if (!project.settings.declaration || !usesAnnotations(project)) return;
        const own = readOwnPackage(project);
        // Importing a file that starts a context would start it.
        const isOffered = ({ path }: SourceModule): boolean => !isTestFile(path) && !startAtLoad(project, path);
        const entries = own.entries.filter(isOffered);
        const rest = project.modules.filter(
          (each) => isOffered(each) && !entries.includes(each) && (own.subpaths?.has(each) ?? true),
        );
        const offers = entries.map((entry) => offerOf(project, others, entry, [entry]));
        if (rest.length > 0) offers.push(offerOf(project, others, own.subpaths && (entries[0] ?? rest[0]), rest));
        outputs.set(...writeManifest(editors, own, offers));
      },
    };
  };
}
