// Compiles the program that ts-patch gives, or a larger one where a scan must see more files.
import { join } from "pathe";
import type ts from "typescript";
import { once } from "../../model/once.js";
import { classicProgram } from "../../typescript/classic.js";
import { isSourcePath } from "../../typescript/settings.js";
import { EmbeddedFiles } from "../changes/embedded.js";
import { compileInstalled } from "../compile-installed.js";
import { classicCompiler } from "../compilers/classic-compiler.js";
import type { Compiler, Config } from "../compilers/compiler.js";
import type { Importer } from "../monorepo/projects.js";
import { openProjects } from "../session.js";
import type { Build } from "./history.js";

/** The projects whose source is imported. They outlive a program, so that a watcher does not open them again. */
const projects = openProjects();
const compilers = new WeakMap<typeof ts, Compiler>();

/** The command line may add to the tsconfig, so the program knows best. */
function projectOf(typescript: typeof ts, program: ts.Program, listed: readonly string[]): Importer {
  if (!compilers.has(typescript)) compilers.set(typescript, classicCompiler(typescript));
  const compiler = compilers.get(typescript)!;
  const { configFilePath, configFile: _, ...options } = program.getCompilerOptions();
  const path = typeof configFilePath === "string" ? configFilePath : undefined;
  const raw = once(() => (path ? compiler.parseConfig(path).raw : {}));
  const config: Config = {
    path: path ?? join(program.getCurrentDirectory(), "tsconfig.json"),
    options: { ...options, plugins: [] },
    fileNames: listed,
    references: program.getProjectReferences()?.map((reference) => reference.path) ?? [],
    get raw() {
      return raw();
    },
    buildInfoPath: undefined,
    errors: [],
  };
  return { compiler, config };
}

export function buildOf(
  compiler: typeof ts,
  program: ts.Program,
  host: ts.CompilerHost | undefined,
  listed = program.getRootFileNames(),
): Build {
  // On demand, since an editor whose compiler is patched makes a program for every keystroke.
  const port = once(() => classicProgram(compiler, program));
  const options = program.getCompilerOptions();
  const compiled = once(() => {
    const project = projectOf(compiler, program, listed);
    return compileInstalled({
      program: port(),
      files: build.embedded,
      fileNames: program.getSourceFiles().map((file) => file.fileName),
      project,
      sourceLibraries: projects.librariesFor(project, build.embedded),
      emitsAlone: !options.noEmit && !options.emitDeclarationOnly,
    });
  });
  const build: Build = { program, port, embedded: new EmbeddedFiles(), compilation: () => compiled().compilation };

  const roots = new Set(listed);
  const isUnlisted = (file: ts.SourceFile): boolean =>
    !roots.has(file.fileName) && isSourcePath(file.fileName) && !program.isSourceFileFromExternalLibrary(file);
  const files = program.getSourceFiles();
  if (files.some((file) => "scriptSnapshot" in file) || !files.some(isUnlisted)) return build;
  const missing = compiled().missing.filter((path) => !program.getRootFileNames().includes(path));
  if (missing.length === 0) return build;
  const { originalCreateProgram: create = compiler.createProgram } = compiler as {
    originalCreateProgram?: typeof ts.createProgram;
  };
  const rootNames = [...program.getRootFileNames(), ...missing];
  const configFileParsingDiagnostics = program.getConfigFileParsingDiagnostics();
  const larger = create({
    rootNames,
    options,
    host,
    projectReferences: program.getProjectReferences(),
    configFileParsingDiagnostics,
  });
  return buildOf(compiler, larger, host, listed);
}
