// Finds declarations by the names that pointcuts and XML give them.
import type ts from "typescript";
import type { AnnotationDefinition } from "../model/declarations.js";
import { groupBy } from "../model/groups.js";
import { once } from "../model/once.js";
import type { NameSearch } from "../model/project.js";
import { rawType } from "../model/types.js";
import { decoratorDefinition } from "./annotation-definitions.js";
import { readParameters } from "./members.js";
import { withoutExtension } from "./names.js";
import type { Reader } from "./reader.js";
import type { Survey } from "./survey.js";

export function createNameSearch(reader: Reader, surveys: readonly Survey[]): NameSearch {
  const { program, syntax } = reader;

  function inScope(name: string, meaning: "type" | "value", path: string): readonly ts.Node[] {
    const file = program.sourceFile(path);
    const [first = "", ...members] = name.split(".");
    if (!file) return [];
    if (members.length === 0) return program.declarationsInScope(first, meaning, file);
    return members.reduce(
      (outer, member) => {
        const module = outer.find((node) => syntax.is(node, "SourceFile", "ModuleDeclaration"));
        return (module && program.exportsOf(module).get(member)) ?? [];
      },
      program.declarationsInScope(first, "value", file),
    );
  }

  function decoratorAmong(declarations: readonly ts.Node[]): AnnotationDefinition | undefined {
    const declaration = declarations.find((node) => syntax.is(node, "VariableDeclaration", "FunctionDeclaration"));
    if (!declaration) return undefined;
    // `const Short = Long` means Long.
    const { initializer } = declaration as ts.VariableDeclaration;
    const value = initializer && reader.constant(initializer);
    return value?.kind === "annotation" ? value.annotation.definition : decoratorDefinition(reader, declaration);
  }

  const typesByName = once(() => {
    const nodes = surveys.flatMap((survey): ts.NamedDeclaration[] => [...survey.classes, ...survey.otherTypes]);
    program.prefetch(nodes.flatMap((node) => node.name ?? []));
    const merged = nodes.map((node) =>
      reader.typeDeclaration(node.name ? [...program.declarationsOf(node.name), node] : [node])!,
    );
    return groupBy(new Set(merged), (declaration) => declaration.qualifiedName);
  });

  const annotationsByName = once(() => {
    const nodes = surveys.flatMap(({ file }) =>
      [...file.statements].flatMap((statement): readonly ts.Node[] => {
        if (syntax.is(statement, "VariableStatement")) return [...statement.declarationList.declarations];
        return syntax.is(statement, "FunctionDeclaration") ? [statement] : [];
      }),
    );
    const definitions = nodes.map((node) => decoratorDefinition(reader, node));
    return groupBy(new Map(definitions.map((each) => [each.key, each])).values(), (each) => each.qualifiedName);
  });

  const modules = once(() => {
    const byName = new Map<string, ts.Node>(surveys.map(({ file }) => [withoutExtension(file.fileName), file]));
    for (const { moduleSpecifier } of surveys.flatMap((survey) => survey.imports)) {
      const { text } = moduleSpecifier as ts.StringLiteral;
      const [module] = text.startsWith(".") || byName.has(text) ? [] : program.declarationsOf(moduleSpecifier);
      if (module) byName.set(text, module);
    }
    return byName;
  });

  return {
    get typesByName() {
      return typesByName();
    },
    get annotationsByName() {
      return annotationsByName();
    },
    typeInScope(name, file) {
      const declarations = inScope(name, "type", file);
      const declaration = reader.typeDeclaration(declarations);
      const alias = declarations.find((node) => syntax.is(node, "TypeAliasDeclaration"));
      const raw = declaration && rawType(declaration);
      return (alias && raw && reader.aliasType(alias, raw.arguments)) ?? raw;
    },
    annotationInScope: (name, file) => decoratorAmong(inScope(name, "value", file)),
    globalConstructors(name, file) {
      const value = inScope(name, "value", file).find((node) => syntax.is(node, "VariableDeclaration"));
      const signatures = value ? program.constructSignaturesOf(program.typeAt(value.name)) : [];
      return signatures.flatMap(({ declaration }) =>
        declaration ? [readParameters(reader, declaration as ts.SignatureDeclaration)] : [],
      );
    },
    exportedClass(moduleName, name) {
      const module = modules().get(moduleName) ?? modules().get(`${moduleName}/index`);
      const exports = module && program.exportsOf(module);
      const found = reader.typeDeclaration(
        exports?.get(name) ?? (name === "default" ? exports?.get("export=") : undefined) ?? [],
      );
      return found?.kind === "class" ? found : undefined;
    },
  };
}
