// What one build leaves for the next. For an `incremental` project it is kept in the build info file.
import { dirname, relative, resolve } from "pathe";
import { listingFingerprint } from "../changes/embedded.js";
import { digest, fingerprintOf } from "../changes/fingerprint.js";
import { importableFiles } from "../changes/layout.js";
import type { Compiler, Config } from "../compilers/compiler.js";
import { diskFiles } from "../disk-files.js";
import { ownPackage } from "../own-package.js";
import { writeIfChanged } from "./write.js";

const TABLES = ["files", "settings", "embedded", "listings", "signatures", "rewritten", "outputs", "owners"] as const;

/**
 * The last build that had no type errors. Each table is by path:
 * `files`, `settings`, `embedded`, `listings` and `outputs` hold fingerprints; `signatures` and `rewritten` hold
 * digests of a source's declarations and of its rewritten text; `owners` holds the source of each output.
 */
export interface BuildRecord extends Readonly<Record<(typeof TABLES)[number], Map<string, string>>> {
  readonly folders: readonly string[];
  readonly layout: string;
  /** It reported nothing, and no build has failed since. */
  readonly quiet: boolean;
  /** The outputs of failed builds since, with their fingerprints. */
  readonly strays: Map<string, string>;
}

export function emptyRecord(): BuildRecord {
  const tables = Object.fromEntries(TABLES.map((name) => [name, new Map()])) as Pick<
    BuildRecord,
    (typeof TABLES)[number]
  >;
  return { ...tables, strays: new Map(), folders: [], layout: "", quiet: false };
}

export function layoutFingerprint(config: Config, importable: readonly string[]): string {
  const directory = dirname(config.path);
  const near = (path: string): string =>
    path.startsWith(`${directory}/`) ? path.slice(directory.length) : relative(directory, path);
  return digest([...config.fileNames, ...importable].map(near).join("\n"));
}

/** Whether a build would read the same and write the same. It needs no program. */
export function isUpToDate(record: BuildRecord, config: Config): boolean {
  const { files, settings, embedded, outputs, listings } = record;
  return (
    record.quiet &&
    [...files, ...settings, ...embedded, ...outputs].every(
      ([path, fingerprint]) => fingerprintOf(path) === fingerprint,
    ) &&
    [...listings].every(([folder, fingerprint]) => listingFingerprint(folder) === fingerprint) &&
    layoutFingerprint(config, importableFiles(record.folders, config)) === record.layout
  );
}

/** `tsc` takes build info of another version as a reason to build everything, and so do we. */
const versionOf = (compiler: Compiler): string => `hairspring ${ownPackage.version}, typescript ${compiler.version}`;

type Stored = Pick<BuildRecord, "layout" | "quiet" | "folders"> & {
  version: string;
  tables: Record<string, [string, string][]>;
};

/** Turns every path in the tables. */
function withPaths(tables: Stored["tables"], turn: (path: string) => string): [string, [string, string][]][] {
  return [...TABLES, "strays"].map((name) => [
    name,
    tables[name]!.map(([path, value]) => [turn(path), name === "owners" ? turn(value) : value]),
  ]);
}

export function saveRecord(path: string, { layout, quiet, folders, ...maps }: BuildRecord, compiler: Compiler): void {
  const turn = (file: string): string => relative(dirname(path), file);
  const entries = Object.fromEntries(Object.entries(maps).map(([name, table]) => [name, [...table]]));
  const tables = Object.fromEntries(withPaths(entries, turn));
  const stored: Stored = { version: versionOf(compiler), layout, quiet, folders: folders.map(turn), tables };
  writeIfChanged(path, JSON.stringify(stored));
}

export function loadRecord(path: string, compiler: Compiler): BuildRecord {
  const turn = (file: string): string => resolve(dirname(path), file);
  try {
    const { version, layout, quiet, folders, tables } = JSON.parse(
      new TextDecoder().decode(diskFiles.read(path)),
    ) as Stored;
    if (version !== versionOf(compiler)) return emptyRecord();
    const maps = Object.fromEntries(withPaths(tables, turn).map(([name, entries]) => [name, new Map(entries)]));
    return { ...emptyRecord(), ...maps, layout, quiet, folders: folders.map(turn) };
  } catch {
    // It is only a cache: without it, everything is built.
    return emptyRecord();
  }
}
