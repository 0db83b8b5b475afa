import { resolve } from "pathe";
import { isPattern } from "../../../runtime/resources/patterns.js";
import type { XmlText } from "../../model/xml.js";
import { filesMatching, placesOf, reportMissing, type FileHost } from "../files/user-files.js";

/** The files that a location or pattern names, all of which the build reads. */
export function filesAt(host: FileHost, { text, location }: XmlText, optional = false): string[] {
  if (text.includes("${")) {
    const remedy = 'The file is read by the build. To choose between files, use <beans profile="...">.';
    host.report("invalid-location", location, `A placeholder is not supported in ${text}.`, { remedy });
    return [];
  }
  const places = placesOf(host, text.replace(/^classpath\*:/, "classpath:"), location);
  for (const { from, path } of places) {
    const found = isPattern(path) ? filesMatching(host, from, path) : [resolve(from, path)];
    if (found[0] && host.project.files.read(found[0])) return found;
  }
  const [first] = places;
  if (!first || optional) return [];
  if (isPattern(text.replace(/^classpath\*:/, ""))) host.report("empty-pattern", location, `No file matches ${text}.`);
  else reportMissing(host, text, resolve(first.from, first.path), location, "Correct the location.");
  return [];
}
