// The port for TypeScript 7.1, whose checker runs in another process.
import { basename, dirname } from "pathe";
import type ts from "typescript";
import type * as native from "typescript-native/sync";
import { kindNamesOf } from "./kind-names.js";
import { askEach } from "./native-batch.js";
import type { NativeModules } from "./native-modules.js";
import { nativeReturnTypes } from "./native-returns.js";
import { nativeShapes, unwrap, wrap } from "./native-shapes.js";
import { nativeSymbols, remote } from "./native-symbols.js";
import type { TypeScriptProgram } from "./port.js";
import { inDeclaredOrder } from "./properties.js";
import { isSourcePath, settingsOf } from "./settings.js";

/** What a program holds that it emits, with the facts that decide each file's module format. */
export function nativeSources(api: native.API, program: native.Program): Map<string, native.SourceFileMetadata> {
  const paths = program.getSourceFileNames().filter(isSourcePath);
  const facts = askEach(api, paths, (path) => program.getSourceFileMetadata.gen(path));
  return new Map(paths.flatMap((path, index) => (facts[index]!.isFromExternalLibrary ? [] : [[path, facts[index]!]])));
}

/** Puts a program of TypeScript 7.1 behind the port. `sources` comes from `nativeSources`. */
export function nativeProgram(
  modules: NativeModules,
  api: native.API,
  program: native.Program,
  sources: ReadonlyMap<string, native.SourceFileMetadata>,
): TypeScriptProgram {
  const { SymbolFlags, IndexKind, JsxEmit, ModuleKind } = modules.sync;
  const { ScriptTarget } = modules.ast;
  const project = program.getProject();
  const { checker } = project;
  const options = program.getCompilerOptions();
  const { nodesOf, ...symbols } = nativeSymbols(modules, api, project);
  const paths = [...sources.keys()];
  const directory = options.configFilePath ? dirname(options.configFilePath) : program.getCurrentDirectory();
  let projectFiles: readonly ts.SourceFile[] | undefined;
  const returnTypeOf = nativeReturnTypes(api, checker);

  return {
    settings: settingsOf(directory, options, paths, options.jsx === JsxEmit.Preserve),
    kindNames: kindNamesOf(modules.ast.SyntaxKind).map((name) => (name === "EndOfFile" ? "EndOfFileToken" : name)),
    projectFiles: () =>
      (projectFiles ??= askEach(api, paths, (path) => program.getSourceFile.gen(path)) as unknown as ts.SourceFile[]),
    sourceFile: (path) => program.getSourceFile(path) as ts.SourceFile | undefined,
    isCommonJs({ fileName }) {
      const { impliedNodeFormat, packageJsonType } = sources.get(fileName)!;
      const { module = ModuleKind.ESNext } = options;
      const followsNode = ModuleKind.Node16 <= module && module <= ModuleKind.NodeNext;
      // Under the other settings, a file's own format counts only where it is stated.
      const stated = impliedNodeFormat === ModuleKind.CommonJS ? "commonjs" : "module";
      const isStated = impliedNodeFormat && (packageJsonType === stated || /\.[cm][jt]s$/.test(fileName));
      return (followsNode || isStated ? impliedNodeFormat : module) === ModuleKind.CommonJS;
    },
    syntaxErrorsIn(files) {
      // A parsed file comes without its errors. These options leave the transpiler least to do.
      const compilerOptions = { target: ScriptTarget.ESNext, module: ModuleKind.Preserve, jsx: JsxEmit.Preserve };
      const outputs = askEach(api, files, ({ path, text }) =>
        api.transpileModule.gen(text, { fileName: basename(path), compilerOptions, reportDiagnostics: true }),
      );
      return outputs.map(({ diagnostics }) => {
        const first = diagnostics?.find(({ fileName }) => fileName);
        return first && { message: modules.sync.flattenDiagnosticMessage(first, " "), start: first.pos };
      });
    },

    ...symbols,

    typeAt: (node) => wrap(checker.getTypeAtLocation(remote(node))),
    returnTypeOf: (declaration) => wrap(returnTypeOf(declaration)),
    ...nativeShapes(modules.sync, checker, nodesOf),
    propertiesOf(type) {
      if (checker.getIndexInfoOfType(unwrap(type), IndexKind.String)) return undefined;
      const properties = checker.getPropertiesOfType(unwrap(type));
      const types = properties.length === 0 ? [] : checker.getTypeOfSymbol(properties);
      return inDeclaredOrder(
        properties.map(({ name, flags, declarations }, index) => ({
          name,
          type: wrap(types[index]!),
          optional: (flags & SymbolFlags.Optional) !== 0,
          declaration: nodesOf([declarations[0]])[0],
        })),
      );
    },
    isAssignable: (source, target) => checker.isTypeAssignableTo(unwrap(source), unwrap(target)),
    enumValueOf: (member) => checker.getConstantValue(remote(member)) ?? undefined,
  };
}
