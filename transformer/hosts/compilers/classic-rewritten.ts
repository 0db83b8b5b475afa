import type ts from "typescript";
import { emitWithoutInference } from "./classic-resolver.js";

interface ProgramInternals {
  readonly structureIsReused: number;
  getCommonSourceDirectory(): string;
  isSourceOfProjectReferenceRedirect(path: string): boolean;
  getModuleResolutionCache(): ts.ModuleResolutionCache | undefined;
  getResolvedModule(
    file: ts.SourceFile,
    name: string,
    mode: ts.ResolutionMode,
  ): ts.ResolvedModuleWithFailedLookupLocations | undefined;
}

export interface CompilerInternals {
  sourceFileMayBeEmitted(this: void, file: ts.SourceFile, program: ts.Program): boolean;
}

/** TypeScript's own `StructureIsReused.Completely`: the same files, whose imports mean the same. */
const SAME_STRUCTURE = 2;

export function keptItsStructure(program: ts.Program): boolean {
  return (program as ts.Program & ProgramInternals).structureIsReused === SAME_STRUCTURE;
}

/** By the user's file, so that a watcher parses a rewritten text again only when it has changed. */
const parsed = new WeakMap<ts.SourceFile, ts.SourceFile>();

/**
 * A twin of `program` that emits JavaScript alone, without checking, from `texts` in place of the user's.
 * It is a whole program because `const enum`s and the elision of imports depend on other files.
 * `earlier` saves time: a twin of a program since which each has kept its structure.
 */
export function rewrittenProgram(
  compiler: typeof ts,
  program: ts.Program,
  texts: ReadonlyMap<string, string>,
  earlier?: ts.Program,
): ts.Program {
  const internals = program as ts.Program & ProgramInternals;
  const given = program.getCompilerOptions();
  const options: ts.CompilerOptions = {
    ...given,
    rootDir: given.rootDir ?? internals.getCommonSourceDirectory(),
    noCheck: true,
    noEmit: false,
    noEmitOnError: false,
    emitDeclarationOnly: false,
    declaration: false,
    declarationMap: false,
    isolatedDeclarations: false,
    composite: false,
    incremental: false,
    traceResolution: false,
    plugins: [],
  };
  const disk = compiler.createCompilerHost(options);
  const packages = internals.getModuleResolutionCache()?.getPackageJsonInfoCache();
  const cache = compiler.createModuleResolutionCache(
    program.getCurrentDirectory(),
    disk.getCanonicalFileName,
    options,
    packages,
  );
  const host: ts.CompilerHost = {
    ...disk,
    getCurrentDirectory: () => program.getCurrentDirectory(),
    getModuleResolutionCache: () => cache,
    getSourceFile(path, parsing) {
      const original = program.getSourceFile(path);
      const text = texts.get(path);
      if (!original) return disk.getSourceFile(path, parsing);
      if (text === undefined) return (original as Redirected).redirectInfo?.unredirected ?? original;
      if (parsed.get(original)?.text !== text) parsed.set(original, compiler.createSourceFile(path, text, parsing));
      return parsed.get(original);
    },
    resolveModuleNameLiterals: (literals, path, reference, _options, file) =>
      literals.map((literal) => {
        const mode = compiler.getModeForUsageLocation(file, literal, reference?.commandLine.options ?? options);
        const known = internals.getResolvedModule(file, literal.text, mode);
        return known ?? compiler.resolveModuleName(literal.text, path, options, disk, cache, reference, mode);
      }),
    jsDocParsingMode: compiler.JSDocParsingMode.ParseForTypeErrors,
  };
  const readsSources = program
    .getSourceFiles()
    .some((file) => internals.isSourceOfProjectReferenceRedirect(file.fileName));
  Object.assign(host, { useSourceOfProjectReferenceRedirect: () => readsSources });
  const projectReferences = program.getProjectReferences();
  // Rewriting may erase the only import that brought a file in.
  const { sourceFileMayBeEmitted } = compiler as unknown as CompilerInternals;
  const emitted = program.getSourceFiles().filter((file) => sourceFileMayBeEmitted(file, program));
  const rootNames = [...new Set([...program.getRootFileNames(), ...emitted.map((file) => file.fileName)])];
  const twin = compiler.createProgram({ rootNames, options, host, projectReferences, oldProgram: earlier });
  emitWithoutInference(compiler, twin);
  return twin;
}

/** Stands for a file of a package that is installed twice. */
interface Redirected {
  readonly redirectInfo?: { readonly unredirected: ts.SourceFile };
}
