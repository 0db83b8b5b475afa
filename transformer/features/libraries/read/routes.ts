// How generated code imports a library's classes: in the way that the program imports the library.
import { dirname, isAbsolute, join, relative, resolve } from "pathe";
import type { Reference } from "../../../model/declarations.js";
import type { SourceLibrary } from "../../../model/project.js";
import type { Manifest, StoredReference } from "../model.js";

/** One import of the program's that leads into a library. A relative specifier is made absolute. */
export interface LibraryImport {
  readonly specifier: string;
  readonly file: string;
}

function packageIn(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

export function placementIn(
  manifest: Manifest,
  folder: string,
  imports: readonly LibraryImport[],
  stored: Extract<StoredReference, { kind: "own" }>,
  loads: SourceLibrary["loads"] = "output",
): Reference["placement"] {
  const placed = (specifier: string, exportName = stored.exportName): Reference["placement"] => ({
    kind: "package",
    specifier,
    exportName,
    imported: true,
  });
  const names = imports.flatMap(({ specifier }) => (isAbsolute(specifier) ? [] : packageIn(specifier)));
  // It may be installed under another name, and a path alias is no package at all.
  const installed = names.find((name) => name === manifest.package || folder.includes(`/node_modules/${name}/`));
  const name = imports.length === 0 && folder.includes("/node_modules/") ? manifest.package : installed;
  if (loads === "source-by-path" || (loads === "source" && !(name !== undefined && stored.entry))) {
    const isByOutput = imports.some(
      ({ specifier }) => isAbsolute(specifier) && !`${specifier}/`.startsWith(`${folder}/`),
    );
    if (!isByOutput) return placed(join(folder, stored.file));
  }
  // A bundle has no file but its entries.
  if (manifest.bundle && (name ?? manifest.package) !== undefined) {
    if (stored.entry) return placed(join((name ?? manifest.package)!, stored.entry[0]), stored.entry[1]);
    return { kind: "unreachable", reason: `no entry point of ${name ?? manifest.package} leads to it` };
  }
  if (name === undefined) {
    const byPath = imports.find(({ specifier }) => isAbsolute(specifier));
    const root = byPath
      ? resolve(dirname(byPath.specifier), relative(dirname(byPath.file), folder))
      : join(folder, relative(`/${manifest.folders.manifest}`, `/${manifest.folders.code}`));
    return placed(join(root, stored.file));
  }
  if (!manifest.sealed) return placed(join(name, manifest.folders.code, stored.file));
  if (stored.entry) return placed(join(name, stored.entry[0]), stored.entry[1]);
  return { kind: "unreachable", reason: `no entry point in the \`exports\` of ${name} leads to it` };
}
