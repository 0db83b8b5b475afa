import { relative } from "pathe";
import type { Compilation, CompileInput } from "../compilation.js";
import { compile } from "../compile.js";
import { toolchain } from "../diagnostics/catalogue/toolchain.js";
import { diagnostic, type Diagnostic, type Report } from "../diagnostics/diagnostic.js";
import { findUp, realPath } from "./config.js";
import { diskFiles } from "./disk-files.js";
import type { FoundLibraries } from "./monorepo/projects.js";
import { unscannedFiles, type ScanInput } from "./monorepo/scanned-files.js";
import { ownPackage } from "./own-package.js";

function hairspringVersionIn(folder: string): string | undefined {
  try {
    const text = new TextDecoder().decode(diskFiles.read(`${folder}/package.json`));
    const { name, version } = JSON.parse(text) as { name?: string; version?: string };
    return name === "hairspring" ? version : undefined;
  } catch {
    // Without a readable package.json, it is no copy of ours.
    return undefined;
  }
}

function twoCopies(fileNames: readonly string[], directory: string): Diagnostic | undefined {
  const candidates = new Set(fileNames.flatMap((path) => /^.*(?=\/dist\/runtime\/)/.exec(path) ?? []));
  const copies = [...new Set([...candidates].map(realPath))].sort().flatMap((folder) => {
    const version = hairspringVersionIn(folder);
    return version === undefined ? [] : [{ label: "imported", folder, version }];
  });
  if (copies.length === 1 && copies[0]!.version !== ownPackage.version)
    copies.push({ label: "compiling", ...ownPackage });
  if (copies.length < 2) return undefined;
  const location = { file: `${copies[1]!.folder}/package.json`, start: 0, end: 0, line: 1, column: 1 };
  const notes = copies.map(({ label, folder, version }) => ({
    label,
    text: `${version} in ${relative(directory, folder)}`,
  }));
  return diagnostic(
    toolchain["two-copies"],
    "two-copies",
    location,
    "This program uses two copies of the hairspring package.",
    { notes },
  );
}

function checkSourcePackages({ program, sourceLibraries }: InstalledInput, report: Report): void {
  for (const { folder } of sourceLibraries.found().filter(({ manifest, loads }) => manifest && loads !== "output")) {
    const file = findUp(folder, "package.json") ?? folder;
    const shown = relative(program.settings.directory, folder);
    const message = `The program imports the source in ${shown}, which this build does not compile.`;
    report("source-package", { file, start: 0, end: 0, line: 1, column: 1 }, message);
  }
}

export interface InstalledInput extends CompileInput, ScanInput {
  readonly sourceLibraries: FoundLibraries;
  /** The host writes this project's JavaScript, and no other's. */
  readonly emitsAlone: boolean;
}

export interface InstalledCompilation {
  readonly compilation: Compilation;
  /** Files that a scan must see. The compilation holds only once the program has them. */
  readonly missing: readonly string[];
}

/** `compile`, with the checks that need to know what is on the disk. */
export function compileInstalled(input: InstalledInput): InstalledCompilation {
  let missing: readonly string[] = [];
  const compilation = compile({
    ...input,
    check(scans, report) {
      missing = unscannedFiles(scans, input, report);
      if (input.emitsAlone) checkSourcePackages(input, report);
    },
  });
  const fault = twoCopies(input.fileNames, input.program.settings.directory);
  // Two sets of the same declarations can cause other errors, whose remedies would mislead.
  return { compilation: fault ? { ...compilation, diagnostics: [fault] } : compilation, missing };
}
