import { dirname } from "pathe";
import type ts from "typescript";
import { classicProgram } from "../../typescript/classic.js";
import type { Problem } from "../problems.js";
import { cachingHost, type ParsedFiles } from "./classic-host.js";
import { keptItsStructure, rewrittenProgram, type CompilerInternals } from "./classic-rewritten.js";
import { firstFindings, type Compiler, type CompilerProgram, type Config, type EmittedFile } from "./compiler.js";

/** `Program.emit`, with the last parameter that it leaves undeclared. */
type Emit = (...args: [...Parameters<ts.Program["emit"]>, forceDeclarations?: boolean]) => ts.EmitResult;

/** TypeScript 5.9 or 6.0. */
export function classicCompiler(compiler: typeof ts): Compiler {
  const parsed: ParsedFiles = new Map();

  function problemOf(diagnostic: ts.Diagnostic): Problem {
    const { file, start = 0, length = 0, code, category } = diagnostic;
    const at = file?.getLineAndCharacterOfPosition(start);
    return {
      source: "typescript",
      code,
      severity: category === compiler.DiagnosticCategory.Error ? "error" : "warning",
      message: compiler.flattenDiagnosticMessageText(diagnostic.messageText, "\n"),
      location: at && { file: file!.fileName, start, end: start + length, line: at.line + 1, column: at.character + 1 },
      related: (diagnostic.relatedInformation ?? []).map(problemOf),
    };
  }

  function check(program: ts.Program, only: readonly string[] | undefined): Problem[] {
    const { declaration, composite } = program.getCompilerOptions();
    const files = only?.flatMap((path) => program.getSourceFile(path) ?? []) ?? [undefined];
    const findings = firstFindings<ts.Diagnostic>(
      () => program.getSyntacticDiagnostics(),
      () => [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()],
      () => files.flatMap((file) => program.getSemanticDiagnostics(file)),
      () => (declaration || composite ? files.flatMap((file) => program.getDeclarationDiagnostics(file)) : []),
    );
    return findings.map(problemOf);
  }

  /** `undefined` if a file could not be emitted. */
  function emit(program: ts.Program, sources: readonly string[], declarations: boolean): EmittedFile[] | undefined {
    const emitted: EmittedFile[] = [];
    for (const source of sources) {
      const write = (path: string, text: string): void => void emitted.push({ path, text, source });
      const file = program.getSourceFile(source);
      const { diagnostics } = (program.emit as Emit)(file, write, undefined, declarations, undefined, declarations);
      if (declarations && diagnostics.length > 0) return undefined;
    }
    return emitted;
  }

  function open(
    config: Config,
    readsSources: boolean,
    oldProgram?: ts.Program,
    edited: readonly string[] = [],
    twin?: ts.Program,
  ): CompilerProgram {
    const options = config.options as ts.CompilerOptions;
    const stale = new Set(edited);
    const host = cachingHost(compiler, options, parsed, (path) => {
      const file = stale.has(path) ? undefined : oldProgram?.getSourceFile(path);
      return file && "redirectInfo" in file && file.redirectInfo ? undefined : file;
    });
    Object.assign(host, { useSourceOfProjectReferenceRedirect: () => readsSources });
    const projectReferences = config.references.map((path) => ({ path }));
    const program = compiler.createProgram({
      rootNames: config.fileNames,
      options,
      host,
      projectReferences,
      oldProgram,
    });
    // The host outlives this call, and must not keep every earlier program alive.
    oldProgram = undefined;
    if (!keptItsStructure(program)) twin = undefined;
    const files = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
    const { sourceFileMayBeEmitted } = compiler as unknown as CompilerInternals;
    return {
      port: classicProgram(compiler, program),
      fileNames: files.map((file) => file.fileName),
      sources: files.filter((file) => sourceFileMayBeEmitted(file, program)).map((file) => file.fileName),
      check: (only) => check(program, only),
      emitJavaScript: (sources, texts) =>
        emit((twin = rewrittenProgram(compiler, program, texts, twin)), sources, false)!,
      emitDeclarations: (sources) => emit(program, sources, true),
      edited: (paths) => open(config, readsSources, program, paths, twin),
      close() {},
    };
  }

  return {
    kind: "classic",
    version: compiler.version,
    readConfig(path) {
      const { config, error } = compiler.readConfigFile(path, compiler.sys.readFile) as {
        config: unknown;
        error?: ts.Diagnostic;
      };
      return { json: config, error: error && problemOf(error) };
    },
    parseConfig(path) {
      const file = compiler.readJsonConfigFile(path, compiler.sys.readFile);
      // Without plugins, since a compiler that `ts-patch install` has patched would run ours a second time.
      const result = compiler.parseJsonSourceFileConfigFileContent(
        file,
        compiler.sys,
        dirname(path),
        { plugins: [] },
        path,
      );
      return {
        path,
        options: result.options,
        fileNames: result.fileNames,
        references: result.projectReferences?.map((reference) => reference.path) ?? [],
        raw: result.raw as Config["raw"],
        buildInfoPath: compiler.getTsBuildInfoEmitOutputFilePath(result.options),
        errors: result.errors.map(problemOf),
      };
    },
    open: (config, references) => open(config, references === "sources"),
    transpile(text, fileName, options) {
      const compilerOptions = options as ts.CompilerOptions;
      const output = compiler.transpileModule(text, { fileName, compilerOptions, reportDiagnostics: true });
      const hasSyntaxErrors = (output.diagnostics ?? []).some(({ file }) => file !== undefined);
      return { code: output.outputText, map: output.sourceMapText!, hasSyntaxErrors };
    },
  };
}
