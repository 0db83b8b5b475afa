// Finds and reads the files that users put beside their code, and reports what is wrong with them.
import { basename, dirname, relative, resolve } from "pathe";
import { schemeOf, withinRoot, withoutScheme } from "../../../../runtime/resources/paths.js";
import { isPattern, matchesPath } from "../../../../runtime/resources/patterns.js";
import { decodeText, isEncoding } from "../../../../runtime/text/decode.js";
import { MalformedText } from "../../../../runtime/text/malformed.js";
import type { Report } from "../../../diagnostics/diagnostic.js";
import { didYouMean } from "../../../diagnostics/near.js";
import type { Location } from "../../../model/location.js";
import type { Project } from "../../../model/project.js";

export interface FileHost {
  readonly project: Pick<Project, "files" | "settings" | "libraries">;
  readonly report: Report;
}

export const MEBIBYTE = 1024 * 1024;
const MAX_FILE_BYTES = 8 * MEBIBYTE;

export function isExplicitlyRelative(location: string): boolean {
  return /^\.\.?[\\/]/.test(location);
}

/** A path for messages and generated code, which must not depend on where the project lies. */
export function shownPath({ project }: FileHost, path: string): string {
  return relative(project.settings.directory, path);
}

export function lineOf(file: string, line: number): Location {
  return { file, start: 0, end: 0, line, column: 1 };
}

/** A path or pattern, and the folder that it starts from. */
export interface Place {
  readonly from: string;
  readonly path: string;
}

/**
 * What a location written at `at` may mean, the likelier first; nothing after an error. A bare path is relative to
 * its file, and failing that to the source root, as in Spring.
 */
export function placesOf({ project, report }: FileHost, location: string, at: Location): Place[] {
  const scheme = schemeOf(location);
  if (scheme && scheme !== "classpath") {
    report("invalid-location", at, `A ${scheme}: location cannot be used here.`);
    return [];
  }
  const belowRoot = withinRoot(withoutScheme(location));
  // A library's own file comes before the program's of the same name.
  const folders = project.libraries.map(({ folder }) => folder);
  const roots = new Set([
    ...folders.filter((folder) => at.file.startsWith(`${folder}/`)),
    project.settings.sourceRoot,
    ...folders,
  ]);
  const fromRoot = belowRoot === undefined ? [] : [...roots].map((from) => ({ from, path: belowRoot }));
  if (scheme || location.startsWith("/")) {
    if (fromRoot.length === 0) report("invalid-location", at, `${location} climbs out of the source root.`);
    return fromRoot;
  }
  const fromFile = { from: dirname(at.file), path: location.replaceAll("\\", "/") };
  return isExplicitlyRelative(location) ? [fromFile] : [fromFile, ...fromRoot];
}

/** As `placesOf`, as absolute paths. */
export function pathsOf(host: FileHost, location: string, at: Location): string[] {
  return placesOf(host, location, at).map(({ from, path }) => resolve(from, path));
}

/** The files that a pattern matches from a folder, whose own name is no pattern. The build's output is passed over. */
export function filesMatching({ project }: FileHost, from: string, pattern: string): string[] {
  const names = pattern.split("/");
  const fixed = names.findIndex(isPattern);
  const [folder, rest] = [resolve(from, ...names.slice(0, fixed)), names.slice(fixed).join("/")];
  const { outDir } = project.settings;
  const inOutput = (path: string): boolean => !!outDir?.startsWith(`${folder}/`) && path.startsWith(`${outDir}/`);
  return project.files.list(folder).filter((path) => matchesPath(rest, relative(folder, path)) && !inOutput(path));
}

/** `implied` is an extension that the user does not write. */
export function reportMissing(
  host: FileHost,
  location: string,
  path: string,
  at: Location,
  remedy?: string,
  implied?: string,
): void {
  const siblings = host.project.files.list(dirname(path)).filter((each) => dirname(each) === dirname(path));
  const near = didYouMean(
    basename(path, implied),
    siblings.map((each) => basename(each, implied)),
  );
  const message = `${location} does not exist: there is no ${shownPath(host, path)}.`;
  host.report("missing-resource", at, message, { remedy: near ?? remedy });
}

export function fitsEmbedding(host: FileHost, name: string, bytes: Uint8Array, at: Location): boolean {
  if (bytes.length <= MAX_FILE_BYTES) return true;
  const size = (bytes.length / MEBIBYTE).toFixed(1);
  const limit = MAX_FILE_BYTES / MEBIBYTE;
  host.report("resource-too-large", at, `${name} has ${size} MiB; at most ${limit} MiB is embedded.`);
  return false;
}

export function checkEncoding({ report }: FileHost, encoding: string | undefined, at: Location): boolean {
  if (encoding === undefined || isEncoding(encoding)) return true;
  const remedy = 'Use a label that TextDecoder knows, such as "gbk", "shift_jis" or "latin1".';
  report("invalid-annotation", at, `"${encoding}" is not an encoding.`, { remedy });
  return false;
}

/** Decodes and parses a file that exists. Gives `undefined` after an error. `at` is the place that named it. */
export function parseFile<T>(
  host: FileHost,
  path: string,
  encoding: string | undefined,
  at: Location,
  parse: (text: string) => T,
): T | undefined {
  const bytes = host.project.files.read(path) ?? new Uint8Array();
  if (!fitsEmbedding(host, shownPath(host, path), bytes, at)) return undefined;
  try {
    return parse(decodeText(bytes, encoding));
  } catch (error) {
    if (!(error instanceof MalformedText)) throw error;
    const [message, ...remedy] = error.reason.split(/(?<=\.) (?=Save|Write)/);
    const notes = [{ label: "named at", text: shownPath(host, path), location: at }];
    host.report("malformed-file", lineOf(path, error.line), message!, { notes, remedy: remedy[0] });
    return undefined;
  }
}
