// From a `@PropertySource` to the expressions that make its sources at start.
import { relative, resolve } from "pathe";
import { lineWith, profileFiles, unheededProfile, type Import } from "../../../../runtime/config/documents.js";
import { formatOf } from "../../../../runtime/config/formats/documents.js";
import { tableSource } from "../../../../runtime/config/sources.js";
import { schemeOf } from "../../../../runtime/resources/paths.js";
import { isPattern } from "../../../../runtime/resources/patterns.js";
import type { Report } from "../../../diagnostics/diagnostic.js";
import {
  checkEncoding,
  filesMatching,
  lineOf,
  pathsOf,
  placesOf,
  reportMissing,
  shownPath,
  type FileHost,
} from "../../resources/index.js";
import { placeholdersOf, wildcardOf } from "../model.js";
import { parseTemplate } from "../read/placeholders.js";
import { readDocuments, reportFormat, type FileRequest, type PropertyFile } from "../read/property-files.js";
import { byProfile, chosen, readAtStart, table, type DeclaredSource } from "./source-expressions.js";

export interface SourceDeclaration extends FileRequest {
  /** A relative one starts from the file that it is written in. */
  readonly location: string;
  readonly optional?: boolean | undefined;
  /** Each active profile's own file is read too. */
  readonly perProfile?: boolean | undefined;
  /** The files whose imports led here, the nearest last. */
  readonly importers?: readonly string[];
}

export interface SourceHost extends FileHost {
  readonly profiles: readonly string[];
}

const OR_OPTIONAL =
  "Correct the location, or pass `{ optional: true }`. For a file that is read at start, use `file:`.";

function fileSource(host: SourceHost, declaration: SourceDeclaration): DeclaredSource[] {
  const { location, extension, importers, at } = declaration;
  const format = formatOf(extension ?? wildcardOf(parseTemplate(location) ?? []));
  // A name that ends in a placeholder may turn out to be of any format.
  if (format || location.endsWith("}")) {
    const importer = importers && shownPath(host, importers.at(-1)!);
    return [readAtStart({ ...declaration, importer }, format, host.profiles)];
  }
  reportFormat(host, location, at);
  return [];
}

/** An import that leads nowhere is a warning: the file that holds it may also serve a program in Java. */
function importedSources(host: SourceHost, wanted: Import, importer: SourceDeclaration): DeclaredSource[] {
  const { location, optional, extension } = wanted;
  const report: Report = (name, at, message, details) => {
    if (at !== importer.at || name === "resource-too-large") return host.report(name, at, message, details);
    const remedy = name === "missing-resource" ? "Correct the location, or put `optional:` before it." : undefined;
    host.report("unfollowed-import", at, `spring.config.import is not followed. ${message}`, { remedy });
  };
  const lenient = { project: host.project, profiles: host.profiles, report };
  if (!location.endsWith("/")) return declareSource(lenient, { ...importer, location, optional, extension });
  report("invalid-location", importer.at, `${location} is a folder.`);
  return [];
}

function checkActivation(host: SourceHost, path: string, { documents, text }: PropertyFile): void {
  const profile = unheededProfile(documents, host.profiles);
  if (profile === undefined) return;
  const message = `A file cannot activate a profile, so the settings for "${profile}" do not apply.`;
  host.report("unheeded-profile", lineOf(path, lineWith(text, profile)), message);
}

/** Each document that applies, followed by what it imports. */
function sourcesIn(host: SourceHost, path: string, declaration: SourceDeclaration): DeclaredSource[] {
  const { importers = [], perProfile } = declaration;
  const file = importers.includes(path) ? undefined : readDocuments(host, path, declaration, host.profiles);
  if (!file) return [];
  if (file.hasOthers || perProfile) checkActivation(host, path, file);
  return file.documents.flatMap(({ name, entries, imports }) => [
    table(tableSource(name, entries, file.format === "env")),
    ...imports.flatMap((wanted) => {
      const at = lineOf(path, lineWith(file.text, wanted.written));
      return importedSources(host, wanted, { ...declaration, at, importers: [...importers, path] });
    }),
  ]);
}

/** The first of `paths` that exists, and then the files of the active profiles. */
function withProfileFiles(
  host: SourceHost,
  paths: readonly string[],
  declaration: SourceDeclaration,
): DeclaredSource[] {
  const firstOf = (candidates: readonly string[]): DeclaredSource[] => {
    const path = candidates.find((each) => host.project.files.read(each));
    return path === undefined ? [] : sourcesIn(host, path, declaration);
  };
  const own = firstOf(paths);
  if (!declaration.perProfile || paths.length === 0) return own;
  const candidates = paths.map((path) => profileFiles(path, host.profiles));
  const others = candidates[0]!.map(([name], index) => ({
    name,
    sources: firstOf(candidates.map((files) => files[index]![1])),
  }));
  return [...own, ...byProfile(others.filter(({ sources }) => sources.length > 0))];
}

function embeddedSource(host: SourceHost, declaration: SourceDeclaration): DeclaredSource[] {
  const { location, optional, at } = declaration;
  const paths = pathsOf(host, location, at);
  if (paths[0] && !optional && !paths.some((path) => host.project.files.read(path))) {
    reportMissing(host, location, paths[0], at, OR_OPTIONAL);
  }
  return withProfileFiles(host, paths, declaration);
}

/** A location with placeholders: every file that it may come to name is embedded, and one is picked at start. */
function chosenSource(host: SourceHost, declaration: SourceDeclaration, pattern: string): DeclaredSource[] {
  const { location, optional, extension, at } = declaration;
  if (pattern.startsWith("*")) {
    const remedy = "Put `file:`, `classpath:` or `./` before the placeholder.";
    host.report("invalid-location", at, `The build cannot tell where ${location} lies.`, { remedy });
    return [];
  }
  const writtenFolder = /^(classpath:)?([^*]*\/)?/i.exec(pattern)![0];
  const matches = placesOf(host, pattern, at).map(({ from, path }) => {
    const folder = resolve(from, /^([^*]*\/)?/.exec(path)![0]);
    const files = filesMatching(host, from, path).filter((file) => formatOf(extension ?? file));
    return files.map((file) => ({ file, name: writtenFolder + relative(folder, file) }));
  });
  const found = matches.find((files) => files.length > 0) ?? [];
  if (found.length === 0 && matches.length > 0 && !optional) {
    host.report("missing-resource", at, `No file matches ${location}.`, { remedy: OR_OPTIONAL });
  }
  const choices = found.map(({ file, name }) => ({ name, sources: withProfileFiles(host, [file], declaration) }));
  return choices.length > 0 ? [chosen(location, choices, optional)] : [];
}

/** In declaration order. There are none after an error, or for an optional file that is not there. */
export function declareSource(host: SourceHost, declaration: SourceDeclaration): DeclaredSource[] {
  const { location, encoding, at } = declaration;
  if (!checkEncoding(host, encoding, at)) return [];
  const template = parseTemplate(location) ?? [];
  if (template.some((part) => typeof part === "string" && isPattern(part))) {
    const remedy = "Declare each file by itself, so that their order is known.";
    host.report("invalid-location", at, `A property source cannot be a pattern: ${location}.`, { remedy });
    return [];
  }
  if (schemeOf(location) === "file") return fileSource(host, declaration);
  if (placeholdersOf(template).length === 0) return embeddedSource(host, declaration);
  return chosenSource(host, declaration, wildcardOf(template));
}
