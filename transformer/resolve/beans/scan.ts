// Finds the classes of a component scan.
import { dirname, relative, resolve } from "pathe";
import { matchesPath } from "../../../runtime/resources/patterns.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { supertypeOf } from "../../model/classes.js";
import { booleanOf, listOf, propertyOf, textOf } from "../../model/constants.js";
import type { Annotation, Constant, TypeDeclaration } from "../../model/declarations.js";
import { compareLocations, isTestFile } from "../../model/location.js";
import type { Project } from "../../model/project.js";
import { rawType } from "../../model/types.js";
import type { Origin, Scan } from "../draft.js";
import { hasStereotype } from "./definitions.js";

const TEST_FOLDERS = new Set(["__mocks__", "__tests__", "__fixtures__"]);

/** A glob without a slash is for a name at any depth; one that names a folder covers what is in it. */
function matchesGlob(glob: string, file: string, folders: readonly string[]): boolean {
  const pattern = glob.includes("/") ? glob.replace(/^\.\/|\/$/g, "") : `**/${glob}`;
  return folders.some((folder) => {
    const path = relative(folder, file);
    return matchesPath(pattern, path) || matchesPath(`${pattern}/**`, path);
  });
}

function filterOf(filters: Constant | undefined, folders: readonly string[]): (found: TypeDeclaration) => boolean {
  return (found) =>
    listOf(filters).some((filter) => {
      if (filter.kind === "class") return supertypeOf(rawType(found), filter.declaration.key) !== undefined;
      if (filter.kind === "annotation") {
        return found.annotations.some(({ definition }) => definition.key === filter.annotation.definition.key);
      }
      const glob = textOf(filter);
      return glob !== undefined && matchesGlob(glob, found.location.file, folders);
    });
}

export function scanOf({ arguments: [options], location }: Annotation, origin: Origin): Scan {
  const own = dirname(location.file);
  const paths = listOf(options?.kind === "object" ? propertyOf(options, "paths") : options);
  const written = paths.flatMap((path) => {
    const text = textOf(path);
    return text === undefined ? [] : { path: resolve(own, text), location: path.location };
  });
  const folders = paths.length > 0 ? written : [{ path: own, location }];
  const globRoots = [own, ...folders.map(({ path }) => path)];
  return {
    folders,
    ...(propertyOf(options, "include") && { include: filterOf(propertyOf(options, "include"), globRoots) }),
    exclude: filterOf(propertyOf(options, "exclude"), globRoots),
    defaultFilters: booleanOf(propertyOf(options, "defaultFilters")) ?? true,
    origin,
  };
}

function isIn(folder: string, file: string): boolean {
  return file.startsWith(folder.replace(/\/?$/, "/"));
}

/** A library's scan looks among the library's classes, and the project's among the project's. */
function classesInReach(project: Project, { folders, origin, include }: Scan, report: Report): TypeDeclaration[] {
  const { file } = origin.location;
  const library = project.module(file) ? undefined : project.libraries.find(({ folder }) => isIn(folder, file));
  if (library) return library.classes.toSorted((a, b) => compareLocations(a.location, b.location));
  for (const { path, location, remedy } of folders) {
    project.noteScan({ path, location, takesPlainClasses: include !== undefined });
    if (project.modules.some((module) => isIn(path, module.path))) continue;
    report("empty-scan", location, `The folder "${relative(project.settings.directory, path)}" holds no source file.`, {
      remedy,
    });
  }
  return project.modules.flatMap((module) => module.classes);
}

/** A scan that starts within such a folder, or is asked for from a test, is meant to find what is there. */
function warnIfForTests({ name, location }: TypeDeclaration, { folders, origin }: Scan, report: Report): void {
  const forTests = (path: string): string | undefined => path.split("/").find((part) => TEST_FOLDERS.has(part));
  const ways = folders.filter(({ path }) => isIn(path, location.file)).map(({ path }) => relative(path, location.file));
  const folder = ways.every(forTests) ? forTests(ways[0]!) : undefined;
  if (!folder || isTestFile(origin.location.file) || forTests(origin.location.file)) return;
  report(
    "scanned-test-bean",
    location,
    `${name} is in a ${folder} folder, and a scan makes it a bean of the program.`,
    {
      notes: [{ label: "found by", text: "this scan", location: origin.location }],
    },
  );
}

/** In declaration order. */
export function scannedClasses(project: Project, scan: Scan, report: Report): TypeDeclaration[] {
  const classes = classesInReach(project, scan, report).filter((found) => {
    const { file } = found.location;
    if (isTestFile(file) || !scan.folders.some((folder) => isIn(folder.path, file))) return false;
    const isIncluded = (): boolean =>
      !found.abstract &&
      scan.include?.(found) === true &&
      ["module", "package"].includes(found.reference.placement.kind);
    return ((scan.defaultFilters && hasStereotype(found)) || isIncluded()) && !scan.exclude?.(found);
  });
  for (const found of classes) warnIfForTests(found, scan, report);
  return classes;
}
