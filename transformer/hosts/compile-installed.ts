import { relative } from "pathe";
import type { Compilation, CompileInput } from "../compilation.js";
import { compile } from "../compile.js";
import { toolchain } from "../diagnostics/catalogue/toolchain.js";
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import { realPath } from "./config.js";
import { diskFiles } from "./disk-files.js";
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

/** `compile`, with the one check that needs to know what is installed. `fileNames` are all the program's files. */
export function compileInstalled(input: CompileInput, fileNames: readonly string[]): Compilation {
  const compilation = compile(input);
  const fault = twoCopies(fileNames, input.program.settings.directory);
  // Two sets of the same declarations can cause other errors, whose remedies would mislead.
  return fault ? { ...compilation, diagnostics: [fault] } : compilation;
}
