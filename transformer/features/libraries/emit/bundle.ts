// The manifest of a library that a bundler builds.
import { join, relative, resolve } from "pathe";
import { groupBy } from "../../../model/groups.js";
import type { Project } from "../../../model/project.js";
import type { Manifest, StoredReference } from "../model.js";
import { subpathFor, subpathsOf, targetsOf } from "../package-targets.js";
import type { OwnPackage } from "./entries.js";

/** `values` are the keys of the annotations and mixins that the manifest speaks of. */
export function bundleIndex(project: Project, own: OwnPackage, values: readonly string[]): Manifest["bundle"] {
  const types = [...project.typesByName.values()].flat().map(({ key }) => key);
  const keys = [...new Set([...types, ...values])].filter((key) => key.startsWith(project.keyPrefix));
  const byName = groupBy(keys, (key) => key.slice(key.lastIndexOf("#")));
  const ambiguous = new Set([...byName.values()].filter((group) => group.length > 1).flat());
  const exports = own.entries.flatMap(({ path }) => [...project.exportedKeys(path)]);
  return { keys, exports: exports.filter(([, key]) => ambiguous.has(key)) };
}

export interface Bundle {
  /** The package.json, and its folder. */
  readonly described: Parameters<typeof subpathsOf>[0];
  readonly packageFolder: string;
  /** Where the manifest was compiled to lie, and where it will. */
  readonly compiledFolder: string;
  readonly folder: string;
  /** The output of each entry, by its source. */
  readonly outputs: ReadonlyMap<string, string>;
}

function subpathOf({ described, packageFolder }: Bundle, output: string): string | undefined {
  // A build in one format must write the same manifest as that in another.
  const formats = [output, ...["js", "mjs", "cjs"].map((extension) => output.replace(/\.[cm]?js$/, `.${extension}`))];
  const named = formats.flatMap((path) =>
    subpathsOf(described).flatMap(([subpath, value]) =>
      targetsOf(value).flatMap((target) => subpathFor(path, subpath, resolve(packageFolder, target)) ?? []),
    ),
  );
  return named[0] ?? (described.exports ? undefined : `./${relative(packageFolder, output)}`);
}

/** Fills in what only the finished bundle tells. `undefined` if the package leads to none of its entries. */
export function finishBundleManifest(text: string, bundle: Bundle): string | undefined {
  const subpaths = new Map([...bundle.outputs].map(([source, output]) => [source, subpathOf(bundle, output)]));
  if ([...subpaths.values()].every((subpath) => subpath === undefined)) return undefined;
  const folder = relative(bundle.packageFolder, bundle.folder);
  function finished(key: string, value: unknown): unknown {
    const reference = value as StoredReference;
    if (key !== "reference" || reference.kind !== "own" || !reference.entry) return value;
    const subpath = subpaths.get(reference.entry[0]);
    return { ...reference, entry: subpath === undefined ? undefined : [subpath, reference.entry[1]] };
  }
  const manifest = JSON.parse(text) as Manifest;
  const libraries = manifest.libraries?.map(([name, inPackage, path]) =>
    path === undefined
      ? [name, inPackage]
      : [name, inPackage, relative(bundle.folder, join(bundle.compiledFolder, path))],
  );
  return `${JSON.stringify({ ...manifest, folders: { manifest: folder, code: folder }, libraries }, finished)}\n`;
}
