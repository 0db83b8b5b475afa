// Writes a library's manifest.
import { isAbsolute, join, relative } from "pathe";
import type { Editors } from "../../../emit/editor.js";
import { hookForOtherPrograms, isHooked } from "../../../emit/weave/hooks.js";
import type { AnnotationDefinition, Type, TypeDeclaration } from "../../../model/declarations.js";
import type { Project, PublishedLookup, SourceModule } from "../../../model/project.js";
import { rawType } from "../../../model/types.js";
import { MANIFEST_FORMAT, MANIFEST_NAME, type Manifest } from "../model.js";
import { bundleIndex } from "./bundle.js";
import { Contents } from "./contents.js";
import { exporterFor, type OwnPackage } from "./entries.js";
import { annotatedMixins } from "./mixins.js";

/** What one entry point offers, or the whole library where any file can be imported. */
export interface Offer {
  readonly entry: SourceModule | undefined;
  /** The files that importing it loads. */
  readonly loaded: ReadonlySet<string>;
  readonly definitions: readonly AnnotationDefinition[];
  readonly classes: Iterable<TypeDeclaration>;
  readonly beanTypes: readonly Type[];
  readonly typeNames: readonly (readonly [string, string, Type])[];
  readonly annotationNames: readonly (readonly [string, string, AnnotationDefinition])[];
  readonly files: ReadonlyMap<string, Uint8Array>;
}

const VALUE_KEYS = new Set(["value", "files", "declarations", "path"]);

function withoutDefaults(this: unknown, key: string, value: unknown): unknown {
  const isDefault = value === false || (Array.isArray(value) && value.length === 0);
  return isDefault && !VALUE_KEYS.has(key) && !Array.isArray(this) ? undefined : value;
}

function base64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

function distinct<Row extends readonly unknown[]>(rows: readonly Row[]): Row[] {
  return [...new Map(rows.map((row) => [JSON.stringify(row.slice(0, -1)), row])).values()];
}

function manifestFolder({ settings }: Project): string {
  if (settings.isSourceLibrary) return settings.sourceRoot;
  return settings.declarationDir ?? settings.outDir ?? settings.sourceRoot;
}

/**
 * Also gives the library's files the exports that the manifest names. Returns its path and text.
 * `annotated` are all the classes that have annotations, offered or not.
 */
export function writeManifest(
  editors: Editors,
  own: OwnPackage,
  offers: readonly Offer[],
  annotated: readonly TypeDeclaration[],
  published: readonly PublishedLookup[],
): [string, string] {
  const { project } = editors;
  const { sourceRoot, outDir = sourceRoot } = project.settings;
  for (const { classes, beanTypes } of offers) {
    for (const type of [...[...classes].map(rawType), ...beanTypes]) hookForOtherPrograms(editors, type);
  }
  const contents = new Contents(project, (place) => isHooked(editors, place));
  const below = (path: string): string => (isAbsolute(path) ? `./${relative(sourceRoot, path)}` : path);
  const isOwn = (path: string): boolean => !project.libraries.some(({ folder }) => path.startsWith(`${folder}/`));
  const lookups = published.map(({ method, key, type, location }) => ({
    method,
    key,
    type: contents.encoder.type(type, "own"),
    at: contents.location(location),
  }));
  const parts = offers.map((offer) => {
    for (const declaration of offer.classes) contents.declaration(declaration, "whole", true);
    for (const definition of offer.definitions) contents.definition(definition);
    for (const type of offer.beanTypes) contents.encoder.type(type, "whole");
    const typeNames = offer.typeNames
      .filter(([file]) => isOwn(file))
      .map(([file, name, type]) => [below(file), name, contents.encoder.type(type, "outline")] as const);
    const annotationNames = offer.annotationNames
      .filter(([file]) => isOwn(file))
      .map(([file, name, definition]) => [below(file), name, contents.definition(definition)] as const);
    contents.settle(exporterFor(editors, own, offer.entry, offer.loaded));
    const resources = [...offer.files]
      .filter(([path]) => isOwn(path))
      .map(([path, bytes]) => [relative(sourceRoot, path), base64(bytes)] as const);
    return { typeNames, annotationNames, resources };
  });
  // Without an offer, the types of the lookups are still to be stored.
  contents.settle(() => undefined);
  const folder = manifestFolder(project);
  const { stored } = contents;
  const whole = new Set(stored.declarations.filter(({ flags }) => flags?.includes("whole")).map(({ key }) => key));
  const mixins = annotatedMixins(project);
  const values = [...(stored.annotations ?? []).map(({ key }) => key), ...mixins];
  const bundle = project.settings.bundleEntries && bundleIndex(project, own, values);
  const manifest: Manifest = {
    format: MANIFEST_FORMAT,
    package: own.name,
    prefix: project.keyPrefix,
    folders: { manifest: relative(own.folder, folder), code: relative(own.folder, outDir) },
    sealed: own.subpaths !== undefined,
    libraries: project.libraries.map(({ name = "", folderInPackage, folder: other }) =>
      other.includes("/node_modules/") ? [name, folderInPackage] : [name, folderInPackage, relative(folder, other)],
    ),
    ...stored,
    typeNames: distinct(parts.flatMap((part) => part.typeNames)),
    annotationNames: distinct(parts.flatMap((part) => part.annotationNames)),
    lookups,
    annotatedMixins: mixins,
    omitted: annotated.map(({ key }) => key).filter((key) => !whole.has(key)),
    bundle,
    resources: distinct(parts.flatMap((part) => part.resources)),
  };
  return [join(folder, MANIFEST_NAME), `${JSON.stringify(manifest, withoutDefaults)}\n`];
}
