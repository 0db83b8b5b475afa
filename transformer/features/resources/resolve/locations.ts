// Checks the locations that are known at build time, and finds the files to embed for them.
import { dirname, join, relative } from "pathe";
import { HairspringError } from "../../../../runtime/core/error.js";
import { resourceAt } from "../../../../runtime/resources/loader.js";
import { schemeOf, withinRoot, withoutScheme } from "../../../../runtime/resources/paths.js";
import { isPattern } from "../../../../runtime/resources/patterns.js";
import type { Location } from "../../../model/location.js";
import { classpathFiles, type ClasspathFile } from "../read/classpath.js";
import { isExplicitlyRelative, reportMissing, type FileHost } from "../read/user-files.js";
import type { Wanted } from "./embedding.js";

export function isClasspath(location: string): boolean {
  return /^(classpath\*?)?$/.test(schemeOf(location) ?? "");
}

/** A path that starts with a dot is relative to the file that it is written in, which only the build knows. */
export function anchored({ project }: FileHost, location: string, at: Location): string {
  if (!isExplicitlyRelative(location)) return location;
  return `classpath:${join(relative(project.settings.sourceRoot, dirname(at.file)), location)}`;
}

/** What the loader would find, were everything embedded. With `many`, the location may be a pattern. */
export function filesAt(host: FileHost, location: string, many: boolean): ClasspathFile[] {
  const path = isClasspath(location) ? withinRoot(withoutScheme(location)) : undefined;
  if (path === undefined || (isPattern(path) && !many)) return [];
  const files = classpathFiles(host, path);
  if (many && schemeOf(location) === "classpath*") return files;
  return isPattern(path) ? files.filter((file) => !file.library) : files.slice(0, 1);
}

function checkElsewhere({ report }: FileHost, location: string, at: Location): void {
  try {
    resourceAt([], location);
  } catch (error) {
    if (!(error instanceof HairspringError)) throw error;
    report("invalid-location", at, error.message);
  }
}

/** The files that a literal location needs embedded. Reports one that can never be read. */
export function checkedFilesAt(host: FileHost, location: string, many: boolean, at: Location): Wanted[] {
  const files = filesAt(host, location, many);
  if (files.length > 0) return files.map((file) => ({ file, at }));
  const path = withinRoot(withoutScheme(location));
  if (!isClasspath(location)) {
    checkElsewhere(host, location, at);
  } else if (path === undefined) {
    host.report("invalid-location", at, `${location} climbs out of the source root.`);
  } else if (isPattern(path) && !many) {
    const remedy = "Ask for `Resource[]`, or call `getResources`.";
    host.report("invalid-location", at, `${location} is a pattern, where one resource is wanted.`, { remedy });
  } else if (many && (isPattern(path) || schemeOf(location) === "classpath*")) {
    host.report("empty-pattern", at, `${location} matches no file.`);
  } else {
    reportMissing(host, location, join(host.project.settings.sourceRoot, path), at);
  }
  return [];
}

/** For an argument of `@EmbedResources`. A bare pattern is relative to its file, and failing that to the source root. */
export function filesToEmbed(host: FileHost, pattern: string, at: Location): Wanted[] {
  if (!isClasspath(pattern)) {
    const remedy = "Write a `classpath:` pattern, or one relative to this file.";
    host.report("invalid-location", at, `${pattern} is read when the program runs, and cannot be embedded.`, {
      remedy,
    });
    return [];
  }
  const beside = /^\/|:/.test(pattern) ? pattern : anchored(host, `./${pattern}`, at);
  const useBeside = isExplicitlyRelative(pattern) || filesAt(host, beside, true).length > 0;
  return checkedFilesAt(host, useBeside ? beside : pattern, true, at);
}
