// Our errors go among the semantic ones. As global diagnostics they would hide the user's type errors.
import type ts from "typescript";
import type { Compilation } from "../../compilation.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { formatDiagnostic, formatMessage } from "../../diagnostics/format.js";
import { once } from "../../model/once.js";
import type { TypeScriptProgram } from "../../typescript/port.js";
import { isError } from "../problems.js";
import { SETUP_ERROR_CODE } from "../setup-error.js";

/** By the file that TypeScript is told they belong to. */
export type ErrorsByFile = ReadonlyMap<ts.SourceFile, readonly ts.Diagnostic[]>;

type GetDiagnostics = (file: ts.SourceFile, token?: ts.CancellationToken) => readonly ts.Diagnostic[];

/** What an incremental build asks in place of `getSemanticDiagnostics`. */
interface ProgramInternals {
  getBindAndCheckDiagnostics: GetDiagnostics;
  getProgramDiagnostics: GetDiagnostics;
}

export function addSetupError(compiler: typeof ts, program: ts.Program, message: string): void {
  const { getOptionsDiagnostics } = program;
  const nowhere = { file: undefined, start: undefined, length: undefined };
  const error = {
    ...nowhere,
    category: compiler.DiagnosticCategory.Error,
    code: SETUP_ERROR_CODE,
    messageText: message,
  };
  program.getOptionsDiagnostics = (token) => [...getOptionsDiagnostics(token), error];
}

/** Lets TypeScript show a place in a file that is not TypeScript. */
function standIn(compiler: typeof ts, path: string, { line, column, start }: Diagnostic["location"]): ts.SourceFile {
  const file = compiler.createSourceFile(path, "", compiler.ScriptTarget.Latest);
  Object.assign(file, { text: compiler.sys.readFile(path) ?? "", path, resolvedPath: path });
  const at = start <= file.text.length ? file.getLineAndCharacterOfPosition(start) : undefined;
  if (at?.line === line - 1 && at.character === column - 1) return file;
  // TypeScript decodes it otherwise than we did: keep the place, without the text.
  const blank = " ".repeat(Math.max(0, start - line - column + 2)) + "\n".repeat(line - 1) + " ".repeat(column);
  return Object.assign(file, { text: blank, lineMap: undefined });
}

export function addDiagnostics(
  compiler: typeof ts,
  program: ts.Program,
  port: () => TypeScriptProgram,
  compilation: () => Compilation,
): () => ErrorsByFile {
  const errors = once((): ErrorsByFile => {
    const { directory } = port().settings;
    const projectFiles = new Set(port().projectFiles());
    const byFile = new Map<ts.SourceFile, ts.Diagnostic[]>();
    for (const diagnostic of compilation().diagnostics.filter(isError)) {
      const { location, number: code } = diagnostic;
      const file = program.getSourceFile(location.file) ?? standIn(compiler, location.file, location);
      const owner = projectFiles.has(file) ? file : (port().projectFiles()[0] ?? file);
      const messageText = formatMessage(diagnostic, directory);
      const length = Math.min(location.end, file.text.length) - location.start;
      if (!byFile.has(owner)) byFile.set(owner, []);
      byFile
        .get(owner)!
        .push({ file, start: location.start, length, code, messageText, category: compiler.DiagnosticCategory.Error });
    }
    return byFile;
  });

  // Printed, since `tsc` fails on any diagnostic, whatever its category.
  const printWarnings = once(() => {
    for (const warning of compilation().diagnostics.filter((diagnostic) => !isError(diagnostic))) {
      compiler.sys.write(formatDiagnostic(warning, port().settings.directory) + compiler.sys.newLine);
    }
    return true;
  });

  const { getSemanticDiagnostics, getGlobalDiagnostics } = program;
  program.getSemanticDiagnostics = (file, ...rest) => [
    ...getSemanticDiagnostics(file, ...rest),
    ...(file ? (errors().get(file) ?? []) : [...errors().values()].flat()),
  ];
  program.getGlobalDiagnostics = (token) => (printWarnings(), getGlobalDiagnostics(token));

  // The first is saved in the build info, which is how `tsc -b` knows that a project failed. `noCheck` skips it.
  const internals = program as ts.Program & ProgramInternals;
  const method = program.getCompilerOptions().noCheck ? "getProgramDiagnostics" : "getBindAndCheckDiagnostics";
  const original = internals[method];
  internals[method] = (file, token) => [...original(file, token), ...(errors().get(file) ?? [])];
  return errors;
}
