// The port for TypeScript 5.9 and 6.0. The compiler is passed in: it is the user's own, or the browser's.
import { dirname } from "pathe";
import type ts from "typescript";
import { classicShapes, unwrap, wrap } from "./classic-shapes.js";
import { kindNamesOf } from "./kind-names.js";
import type { TypeScriptProgram } from "./port.js";
import { inDeclaredOrder } from "./properties.js";
import { settingsOf } from "./settings.js";

/** Members that 5.9 and 6.0 both have, and leave out of their declarations. */
interface ProgramInternals {
  getEmitModuleFormatOfFile(file: ts.SourceFile): ts.ModuleKind;
  isSourceOfProjectReferenceRedirect(path: string): boolean;
}

type ParsedFile = ts.SourceFile & { readonly parseDiagnostics: readonly ts.DiagnosticWithLocation[] };

/** Puts a program of TypeScript 5.9 or 6.0 behind the port. */
export function classicProgram(compiler: typeof ts, program: ts.Program): TypeScriptProgram {
  const { SymbolFlags, JsxEmit } = compiler;
  const internals = program as ts.Program & ProgramInternals;
  const checker = program.getTypeChecker();
  const options = program.getCompilerOptions();
  const projectFiles = program
    .getSourceFiles()
    .filter(
      (file) =>
        !file.isDeclarationFile &&
        !file.fileName.endsWith(".json") &&
        !program.isSourceFileFromExternalLibrary(file) &&
        !internals.isSourceOfProjectReferenceRedirect(file.fileName),
    );
  const configPath = options["configFilePath"];
  const directory = typeof configPath === "string" ? dirname(configPath) : program.getCurrentDirectory();

  function declarations(symbol: ts.Symbol | undefined): readonly ts.Node[] {
    if (!symbol) return [];
    const target = symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return checker.getExportSymbolOfSymbol(target).declarations ?? [];
  }

  function symbolOf(name: ts.Node): ts.Symbol | undefined {
    const { parent } = name;
    const isShorthand = parent && compiler.isShorthandPropertyAssignment(parent) && parent.name === name;
    return isShorthand ? checker.getShorthandAssignmentValueSymbol(parent) : checker.getSymbolAtLocation(name);
  }

  return {
    settings: settingsOf(
      directory,
      options,
      projectFiles.map((file) => file.fileName),
      options.jsx === JsxEmit.Preserve,
    ),
    kindNames: kindNamesOf(compiler.SyntaxKind),
    projectFiles: () => projectFiles,
    sourceFile: (path) => program.getSourceFile(path),
    isCommonJs: (file) => internals.getEmitModuleFormatOfFile(file) === compiler.ModuleKind.CommonJS,
    syntaxErrorsIn: (files) =>
      files.map(({ path, text }) => {
        const parsing = {
          languageVersion: compiler.ScriptTarget.Latest,
          jsDocParsingMode: compiler.JSDocParsingMode.ParseNone,
        };
        const [first] = (compiler.createSourceFile(path, text, parsing) as ParsedFile).parseDiagnostics;
        return first && { message: compiler.flattenDiagnosticMessageText(first.messageText, " "), start: first.start };
      }),

    prefetch() {},
    declarationsOf: (name) => declarations(symbolOf(name)),
    declarationsInScope(name, meaning, file) {
      const flags = meaning === "type" ? SymbolFlags.Type : SymbolFlags.Value;
      return declarations(checker.resolveName(name, file, flags, false));
    },
    exportsOf(module) {
      const symbol = checker.getSymbolAtLocation(compiler.isModuleDeclaration(module) ? module.name : module);
      if (!symbol) return new Map();
      const exports = new Map(checker.getExportsOfModule(symbol).map((each) => [each.name, declarations(each)]));
      const assigned = symbol.exports?.get(compiler.InternalSymbolName.ExportEquals);
      return assigned ? exports.set("export=", declarations(assigned)) : exports;
    },

    typeAt: (node) => wrap(checker.getTypeAtLocation(node)),
    returnTypeOf(declaration) {
      const signature = checker.getSignatureFromDeclaration(declaration as ts.SignatureDeclaration);
      return wrap(signature?.getReturnType() ?? checker.getAnyType());
    },
    ...classicShapes(compiler, checker),
    propertiesOf(type) {
      if (checker.getIndexInfoOfType(unwrap(type), compiler.IndexKind.String)) return undefined;
      return inDeclaredOrder(
        checker.getPropertiesOfType(unwrap(type)).map((property) => ({
          name: property.name,
          type: wrap(checker.getTypeOfSymbol(property)),
          optional: (property.flags & SymbolFlags.Optional) !== 0,
          declaration: property.declarations?.[0],
        })),
      );
    },
    isAssignable: (source, target) => checker.isTypeAssignableTo(unwrap(source), unwrap(target)),
    enumValueOf: (member) => checker.getConstantValue(member),
  };
}
