// The files in a scanned folder that are not in the program, because no `include` and no import reaches them.
import { dirname, join, relative, resolve } from "pathe";
import { matchesPath } from "../../../runtime/resources/patterns.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { isTestFile } from "../../model/location.js";
import { memoize, once } from "../../model/once.js";
import type { FileReader, ScannedFolder } from "../../model/project.js";
import type { TypeScriptProgram } from "../../typescript/port.js";
import { foldersUnder } from "../changes/layout.js";
import type { Config } from "../compilers/compiler.js";
import { findUp } from "../config.js";
import { isInside, isTypeScriptSource, packageAround } from "./packages.js";
import { homeFinder, type Importer } from "./projects.js";
import { referencedConfigs } from "./references.js";

export interface ScanInput {
  readonly program: TypeScriptProgram;
  /** Every file of the program. */
  readonly fileNames: readonly string[];
  readonly files: FileReader;
  readonly project: Importer;
}

const COMMENTS = /\/\*[^]*?\*\/|^\s*\/\/.*/gm;
const DECORATED_CLASS = /(^|[\s;{}])@[\w$(][^]*\bclass\b/;
const MOST_NAMED = 5;

function excludes({ path, raw }: Config, file: string): boolean {
  return (Array.isArray(raw.exclude) ? raw.exclude : []).some((written) => {
    const pattern = resolve(dirname(path), String(written).replace("${configDir}", "."));
    return matchesPath(pattern, file) || matchesPath(`${pattern}/**`, file);
  });
}

function warningOf(paths: readonly string[], directory: string): string {
  const named = paths.slice(0, MOST_NAMED).map((path) => relative(directory, path));
  const rest = paths.length > named.length ? ` and ${paths.length - named.length} more` : "";
  return `This scan passes over ${named.join(", ")}${rest}, which the tsconfig does not include.`;
}

/**
 * Gives those in folders that the tsconfig reaches only by an import, which are to join the program.
 * Beside files that the tsconfig lists, leaving one out may be meant, so there it only warns.
 */
export function unscannedFiles(scans: readonly ScannedFolder[], input: ScanInput, report: Report): string[] {
  const { program, fileNames, files, project } = input;
  const { directory, outDir, declarationDir } = program.settings;
  const inProgram = new Set(fileNames);
  const homeOf = once(() => homeFinder(project));
  const own = once(() => new Set(program.projectFiles().map((file) => file.fileName)));
  /** The files that a library's own build answers for. */
  const foreign = once(() => {
    const { compiler, config } = project;
    const imported = fileNames.filter((path) => !own().has(path)).flatMap((path) => homeOf()(path)?.config ?? []);
    return new Set([...referencedConfigs(compiler, config), ...new Set(imported)].flatMap((each) => each.fileNames));
  });

  const otherConfig = memoize((path: string) => {
    const { compiler } = project;
    return dirname(path) === directory || compiler.readConfig(path).error ? undefined : compiler.parseConfig(path);
  });

  function isLeftOut(path: string): boolean {
    if (excludes(project.config, path) || foreign().has(path)) return true;
    const nearest = findUp(dirname(path), "tsconfig.json");
    const other = nearest === undefined ? undefined : otherConfig(nearest);
    return other !== undefined && excludes(other, path);
  }

  /** It lies in another project or package, below the scanned folder. */
  function isNested(path: string, folder: string): boolean {
    const markers = [findUp(dirname(path), "tsconfig.json"), join(packageAround(dirname(path))?.folder ?? "/", "x")];
    return markers.some((marker) => marker && isInside(folder, marker) && !isInside(dirname(marker), directory));
  }

  const listed = project.config.fileNames;
  const isListed = (folder: string): boolean => listed.some((path) => isInside(folder, path));
  const missing = new Set<string>();
  const listings = new Map<string, string[]>();
  for (const scan of scans) {
    if (!listings.has(scan.path)) {
      // The compiler's own watcher looks only where the tsconfig does.
      if (!isListed(scan.path)) files.list(scan.path);
      const all = [...foldersUnder([scan.path], [outDir, declarationDir]).values()].flat();
      const absent = all.filter((path) => isTypeScriptSource(path) && !inProgram.has(path) && !isTestFile(path));
      listings.set(scan.path, absent.filter((path) => !isLeftOut(path)).sort());
    }
    const candidates = listings.get(scan.path)!.filter((path) => {
      const code = new TextDecoder().decode(files.read(path)).replace(COMMENTS, "");
      return (scan.takesPlainClasses ? /\bclass\b/ : DECORATED_CLASS).test(code);
    });
    if (candidates.length === 0) continue;
    const isReached =
      [...own()].some((path) => isInside(scan.path, path)) ||
      (own().has(scan.location.file) && !listed.includes(scan.location.file));
    if (isReached && !isListed(scan.path)) {
      for (const path of candidates) missing.add(path);
      continue;
    }
    const beside = candidates.filter((path) => !isNested(path, scan.path));
    // A folder with none of the program's files is an error already.
    if (isReached && beside.length > 0) report("unscanned-file", scan.location, warningOf(beside, directory));
  }
  return [...missing];
}
