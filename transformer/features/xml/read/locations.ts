import { resolve } from "pathe";
import { schemeOf } from "../../../../runtime/resources/paths.js";
import { isPattern } from "../../../../runtime/resources/patterns.js";
import { filesMatching, placesOf, reportMissing, type FileHost } from "../../resources/index.js";
import type { XmlText } from "../model.js";

/** The files that a location or pattern names, all of which the build reads. */
export function filesAt(host: FileHost, { text, location }: XmlText, optional = false): string[] {
  if (text.includes("${")) {
    const remedy = 'The file is read by the build. To choose between files, use <beans profile="...">.';
    host.report("invalid-location", location, `A placeholder is not supported in ${text}.`, { remedy });
    return [];
  }
  if (schemeOf(text) === "file") {
    const remedy = "Write a path relative to this file, or a `classpath:` path below the source root.";
    host.report("invalid-location", location, `${text} would be read at start, but the build needs it.`, { remedy });
    return [];
  }
  const written = text.replace(/^classpath\*:/, "classpath:");
  const places = placesOf(host, written, location);
  for (const { from, path } of places) {
    const found = isPattern(path) ? filesMatching(host, from, path) : [resolve(from, path)];
    if (found[0] && host.project.files.read(found[0])) return found;
  }
  const [first] = places;
  if (!first || optional) return [];
  if (isPattern(written)) host.report("empty-pattern", location, `No file matches ${text}.`);
  else reportMissing(host, text, resolve(first.from, first.path), location, "Correct the location.");
  return [];
}
