import type ts from "typescript";

/** Parsed files, by path and by what else decides how a file is parsed and bound. */
export type ParsedFiles = Map<string, ts.SourceFile>;

interface CompilerInternals {
  getKeyForCompilerOptions(options: ts.CompilerOptions, affecting: unknown): string;
  readonly sourceFileAffectingCompilerOptions: unknown;
}

/** A host that parses a file only if `parsed` does not have the same text. Files in `unchanged` are not even read. */
export function cachingHost(
  compiler: typeof ts,
  options: ts.CompilerOptions,
  parsed: ParsedFiles,
  unchanged: (path: string) => ts.SourceFile | undefined,
): ts.CompilerHost {
  const internals = compiler as unknown as CompilerInternals;
  const settings = internals.getKeyForCompilerOptions(options, internals.sourceFileAffectingCompilerOptions);
  const host = compiler.createCompilerHost(options);
  const libraries = host.getDefaultLibLocation!();
  host.jsDocParsingMode = compiler.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (path, parsing) => {
    const kept = unchanged(path);
    if (kept) return kept;
    const key = `${path}|${typeof parsing === "object" ? parsing.impliedNodeFormat : ""}|${settings}`;
    const known = parsed.get(key);
    if (known && path.startsWith(`${libraries}/`)) return known;
    const text = host.readFile(path);
    if (text === undefined) return undefined;
    if (known?.text !== text) parsed.set(key, compiler.createSourceFile(path, text, parsing));
    return parsed.get(key);
  };
  return host;
}
