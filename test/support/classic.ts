// Programs of the classic compiler that share their parsed library files.
import path from "node:path";
import ts from "typescript";

const libraries = new Map<string, ts.SourceFile | undefined>();

export function parseConfig(folder: string) {
  const file = path.join(folder, "tsconfig.json");
  return ts.parseJsonConfigFileContent(ts.readConfigFile(file, ts.sys.readFile).config, ts.sys, folder, {}, file);
}

/** `texts` stand in for the files on disk. */
export function createProgram(folder: string, overrides: ts.CompilerOptions = {}, texts = new Map<string, string>()) {
  const { fileNames, options: configured, errors } = parseConfig(folder);
  const options = { ...configured, ...overrides };
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile, readFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.readFile = (file) => texts.get(file) ?? readFile(file);
  host.getSourceFile = (file, settings) => {
    if (file.startsWith(`${folder}/`)) return getSourceFile(file, settings);
    const key = `${file} ${JSON.stringify(settings)}`;
    if (!libraries.has(key)) libraries.set(key, getSourceFile(file, settings));
    return libraries.get(key);
  };
  return ts.createProgram({ rootNames: fileNames, options, host, configFileParsingDiagnostics: errors });
}

/** The errors in the project's own files and its options. */
export function typeErrorsOf(program: ts.Program, folder: string) {
  const own = program.getRootFileNames().map((name) => program.getSourceFile(name));
  const errors = [
    ...program.getConfigFileParsingDiagnostics(),
    ...program.getOptionsDiagnostics(),
    ...own.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  ];
  const host = { getCurrentDirectory: () => folder, getCanonicalFileName: String, getNewLine: () => "\n" };
  return errors.map((error) => ts.formatDiagnostic(error, host).trimEnd());
}

/** Writes the project's JavaScript, with `texts` in place of its files, and returns it by absolute path. */
export function emit(folder: string, texts: Map<string, string>) {
  const emitted = new Map<string, string>();
  // Emitting needs imports resolved but no global type, and a checker without the libraries starts at once.
  const overrides = { noCheck: true, noLib: true, lib: undefined, types: [], declaration: false, composite: false };
  createProgram(folder, overrides, texts).emit(undefined, (file, text) => {
    ts.sys.writeFile(file, text);
    if (/\.[cm]?jsx?$/.test(file)) emitted.set(file, text);
  });
  return emitted;
}
