// Lets the rest of the compiler see the libraries' files and names beside the project's own.
import type { Named } from "../../../model/declarations.js";
import { groupBy } from "../../../model/groups.js";
import { compareText } from "../../../model/location.js";
import { once } from "../../../model/once.js";
import type { FileReader, NameSearch, Project } from "../../../model/project.js";
import type { InstalledLibraries } from "./installed.js";
import { nameId } from "./manifest.js";

/** A library's resources count as lying beside its manifest, in place of whatever is there. */
export function withLibraryFiles(files: FileReader, libraries: InstalledLibraries): FileReader {
  const holding = (path: string): ReadonlyMap<string, Uint8Array> | undefined =>
    libraries
      .opened()
      .find(
        ({ folder, resources, isSource }) => !isSource && (resources.has(path) || `${path}/`.startsWith(`${folder}/`)),
      )?.resources;
  return {
    read: (path) => (holding(path) ? holding(path)!.get(path) : files.read(path)),
    list(folder) {
      const resources = holding(folder);
      return resources
        ? [...resources.keys()].filter((path) => path.startsWith(`${folder}/`)).sort(compareText)
        : files.list(folder);
    },
  };
}

/** The project's own names hide the libraries'. */
function merged<T extends Named>(
  own: ReadonlyMap<string, readonly T[]>,
  others: readonly T[],
): Map<string, readonly T[]> {
  return new Map([...groupBy(others, (each) => each.qualifiedName), ...own]);
}

export function withLibraryNames(own: NameSearch, libraries: InstalledLibraries): NameSearch {
  const typesByName = once(() =>
    merged(
      own.typesByName,
      libraries.all().flatMap((each) => [...each.declarations.values()]),
    ),
  );
  const annotationsByName = once(() =>
    merged(
      own.annotationsByName,
      libraries.all().flatMap((each) => [...each.definitions.values()]),
    ),
  );
  const storedType: Project["typeInScope"] = (name, file) =>
    libraries
      .opened()
      .map((each) => each.typeNames.get(nameId(file, name)))
      .find(Boolean);
  return {
    get typesByName() {
      return typesByName();
    },
    get annotationsByName() {
      return annotationsByName();
    },
    typeInScope: (name, file) => own.typeInScope(name, file) ?? storedType(name, file),
    annotationInScope: (name, file) =>
      own.annotationInScope(name, file) ??
      libraries
        .opened()
        .map((each) => each.annotationNames.get(nameId(file, name)))
        .find(Boolean),
    globalConstructors: own.globalConstructors,
    exportedClass(module, name) {
      const stored = storedType(name, module);
      return own.exportedClass(module, name) ?? (stored?.kind === "named" ? stored.declaration : undefined);
    },
  };
}
