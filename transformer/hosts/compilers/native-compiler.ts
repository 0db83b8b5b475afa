import type * as native from "typescript-native/sync";
import type { NativeModules } from "../../typescript/native-modules.js";
import { nativeProgram, nativeSources } from "../../typescript/native.js";
import type { Problem } from "../problems.js";
import { firstFindings, type Compiler, type CompilerProgram, type Config, type EmittedFile } from "./compiler.js";

/** TypeScript 7.1 or later. One process serves every project; it ends with Node, and does not keep Node alive. */
export function nativeCompiler(modules: NativeModules, version: string): Compiler {
  const { API, DiagnosticCategory, flattenDiagnosticMessage, sortAndDeduplicateDiagnostics } = modules.sync;
  const api = new API({ cwd: process.cwd() });
  /** Parsed files live as long as a snapshot holds them, so the one closed last waits for the next to be opened. */
  let retired: native.Snapshot | undefined;

  function problemOf(diagnostic: native.Diagnostic): Problem {
    const { fileName: file, pos: start, end, startPosition: at, code, category } = diagnostic;
    return {
      source: "typescript",
      code,
      severity: category === DiagnosticCategory.Error ? "error" : "warning",
      message: flattenDiagnosticMessage(diagnostic, "\n"),
      location: file && at ? { file, start, end, line: at.line + 1, column: at.character + 1 } : undefined,
      related: (diagnostic.relatedInformation ?? []).map(problemOf),
    };
  }

  function check(program: native.Program, only: readonly string[] | undefined): Problem[] {
    const { declaration, composite } = program.getCompilerOptions();
    const findings = firstFindings(
      () => program.getSyntacticDiagnostics(),
      () => program.getProgramDiagnostics(),
      () => (only?.length === 0 ? [] : program.getSemanticDiagnostics(only)),
      () => (only ? [] : program.getGlobalDiagnostics()),
      () => ((declaration || composite) && only?.length !== 0 ? program.getDeclarationDiagnostics(only) : []),
    );
    return sortAndDeduplicateDiagnostics(findings).map(problemOf);
  }

  function filesOf({ outputFiles }: native.EmitOutput): EmittedFile[] {
    return [...outputFiles].map(([path, { text, sourceFileName }]) => ({ path, text, source: sourceFileName! }));
  }

  /** The API does not tell a referenced project's source from the program's own. */
  function referencedFiles(own: readonly string[], references: readonly string[]): (path: string) => boolean {
    const files = new Set<string>();
    const pending = new Set(references);
    for (const reference of pending) {
      const path = reference.endsWith(".json") ? reference : `${reference}/tsconfig.json`;
      if (api.readConfigFile(path).error) continue;
      const { fileNames, projectReferences } = api.parseConfigFile(path);
      for (const file of fileNames) files.add(file);
      for (const next of projectReferences ?? []) pending.add(next.path);
    }
    for (const file of own) files.delete(file);
    return (path) => files.has(path);
  }

  function programIn(
    snapshot: native.Snapshot,
    id: native.ProjectId,
    isReferenced: (path: string) => boolean,
  ): CompilerProgram {
    const program = snapshot.getProgram(id)!;
    const sources = new Map([...nativeSources(api, program)].filter(([path]) => !isReferenced(path)));
    const fileNames = program.getSourceFileNames().filter((path) => !/\/@typescript\/[^/]+\/lib\/lib\./.test(path));
    const json = fileNames.filter(
      (path) => path.endsWith(".json") && !program.getSourceFileMetadata(path)?.isFromExternalLibrary,
    );
    return {
      port: nativeProgram(modules, api, program, sources),
      fileNames,
      sources: [...sources.keys(), ...json],
      check: (only) => check(program, only),
      emitJavaScript(paths, texts) {
        const wanted = new Set(paths);
        const fileSystem = modules.fs.createFileSystemLayer([...texts].filter(([path]) => wanted.has(path)));
        const rewritten = snapshot.update({ fileSystem, ensurePrograms: true });
        try {
          return filesOf(rewritten.getProgram(id)!.getJavaScriptEmit(paths));
        } finally {
          rewritten.dispose();
        }
      },
      emitDeclarations(paths) {
        const output = program.getDeclarationEmit(paths);
        return output.diagnostics.length > 0 ? undefined : filesOf(output);
      },
      edited(paths) {
        const next = snapshot.update({ fileNotifications: { changed: [...paths] }, ensurePrograms: true });
        snapshot.dispose();
        return programIn(next, id, isReferenced);
      },
      close() {
        retired?.dispose();
        retired = snapshot;
      },
    };
  }

  return {
    kind: "native",
    version,
    readConfig(path) {
      const { config, error } = api.readConfigFile(path);
      return { json: config, error: error && problemOf(error) };
    },
    parseConfig(path) {
      const { options, fileNames, projectReferences, raw, errors } = api.parseConfigFile(path);
      return {
        path,
        options: options as Config["options"],
        fileNames,
        references: projectReferences?.map((reference) => reference.path) ?? [],
        raw: raw ?? {},
        buildInfoPath: api.getTsBuildInfoEmitOutputFilePath(options) ?? undefined,
        errors: errors.map(problemOf),
      };
    },
    transpile(text, fileName, options) {
      const compilerOptions = options as native.TranspileOptions["compilerOptions"];
      const output = api.transpileModule(text, { fileName, compilerOptions, reportDiagnostics: true });
      const hasSyntaxErrors = (output.diagnostics ?? []).some((diagnostic) => diagnostic.fileName);
      return { code: output.outputText, map: output.sourceMapText!, hasSyntaxErrors };
    },
    open({ options, fileNames, references }, view) {
      const disableSourceOfProjectReferenceRedirect =
        view !== "sources" || options["disableSourceOfProjectReferenceRedirect"] === true;
      const isReferenced = disableSourceOfProjectReferenceRedirect
        ? () => false
        : referencedFiles(fileNames, references);
      const snapshot = api.createSnapshot({
        createPrograms: [
          {
            rootFiles: fileNames,
            compilerOptions: { ...options, disableSourceOfProjectReferenceRedirect } as native.CompilerOptions,
            options: { projectReferences: references.map((path) => ({ path })) },
          },
        ],
      });
      return programIn(snapshot, snapshot.operation.createdPrograms[0].id, isReferenced);
    },
  };
}
