// Works out how generated code can name a class or a constant.
import { dirname, resolve } from "pathe";
import type ts from "typescript";
import type { Reference } from "../model/declarations.js";
import { memoize, once } from "../model/once.js";
import type { Reader, References } from "./reader.js";

type Placement = Reference["placement"];
type Reach = Pick<Reference, "path" | "placement">;

export function createReferences(reader: Reader): References {
  const { program, syntax, names } = reader;
  const learned = new Map<ts.Node, Reach>();

  const importsOf = (file: ts.SourceFile): ts.ImportDeclaration[] =>
    [...file.statements].filter((statement) => syntax.is(statement, "ImportDeclaration"));

  function targetOf(node: ts.Node): string {
    const { text } = node as ts.StringLiteral;
    return text.startsWith(".") ? resolve(dirname(node.getSourceFile().fileName), text) : text;
  }

  /** A project's own barrel is no way to a package that other files could share. */
  function packageModule(specifier: ts.Node): ts.Node | undefined {
    const [module] = syntax.is(specifier, "StringLiteral") ? program.declarationsOf(specifier) : [];
    return module && !names.isProjectFile(module.getSourceFile().fileName) ? module : undefined;
  }

  /** The export that a local name stands for; a namespace import stands for no single one. */
  function importedAs(statement: ts.ImportDeclaration, local: string): { exportName?: string } | undefined {
    const clause = statement.importClause;
    if (!clause || syntax.isTypeOnly(clause)) return undefined;
    if (clause.name?.text === local) return { exportName: "default" };
    const bindings = clause.namedBindings;
    if (syntax.is(bindings, "NamespaceImport")) return bindings.name.text === local ? {} : undefined;
    const found = bindings?.elements.find((element) => element.name.text === local && !element.isTypeOnly);
    return found && { exportName: (found.propertyName ?? found.name).text };
  }

  function learn(expression: ts.Node, declaration: ts.Node): void {
    const file = expression.getSourceFile();
    if (learned.has(declaration) || !names.isProjectFile(file.fileName)) return;
    if (names.isProjectFile(declaration.getSourceFile().fileName)) return;
    const written = syntax.dottedNames(expression)?.map((name) => name.text) ?? [];
    for (const statement of written.length > 0 ? importsOf(file) : []) {
      const binding = importedAs(statement, written[0]!);
      if (!binding || !packageModule(statement.moduleSpecifier)) continue;
      const path = binding.exportName ? written : written.slice(1);
      const [specifier, exportName] = [targetOf(statement.moduleSpecifier), binding.exportName ?? path[0]];
      if (exportName)
        learned.set(declaration, { path, placement: { kind: "package", specifier, exportName, imported: true } });
    }
  }

  /** Every package module that the project names, with the statements that import it. */
  const packageModules = once(() => {
    const modules = new Map<ts.Node, { specifier: string; statements: ts.ImportDeclaration[] }>();
    const statements = program
      .projectFiles()
      .flatMap((file) => [...file.statements])
      .filter((statement) => syntax.is(statement, "ImportDeclaration", "ExportDeclaration"));
    program.prefetch(statements.flatMap((statement) => statement.moduleSpecifier ?? []));
    for (const statement of statements) {
      const module = statement.moduleSpecifier && packageModule(statement.moduleSpecifier);
      if (!module) continue;
      if (!modules.has(module))
        modules.set(module, { specifier: targetOf(statement.moduleSpecifier!), statements: [] });
      if (syntax.is(statement, "ImportDeclaration")) modules.get(module)!.statements.push(statement);
    }
    return modules;
  });
  const exportsOf = memoize((module: ts.Node) => program.exportsOf(module));

  function importsValue(statement: ts.ImportDeclaration, exportName: string): boolean {
    const { name, namedBindings } = statement.importClause ?? {};
    const locals = syntax.is(namedBindings, "NamedImports") ? [...namedBindings.elements].map((each) => each.name) : [];
    return [...locals, name].some((local) => local && importedAs(statement, local.text)?.exportName === exportName);
  }

  function inPackage(declaration: ts.Node): Reach {
    const { name, key } = names.named(declaration);
    if (!key.includes("#")) {
      // The platform declares a class as an interface and a variable.
      const isTypeOnly =
        syntax.is(declaration, "InterfaceDeclaration") &&
        program.declarationsOf(declaration.name).every((each) => syntax.is(each, "InterfaceDeclaration"));
      const placement: Placement = isTypeOnly
        ? { kind: "unreachable", reason: "it is an interface" }
        : { kind: "global" };
      return { path: key.split("."), placement };
    }
    for (const [module, { specifier, statements }] of packageModules()) {
      for (const [exported, declarations] of exportsOf(module)) {
        if (!declarations.includes(declaration)) continue;
        const exportName = exported === "export=" ? "default" : exported;
        const imported = statements.some((statement) => importsValue(statement, exportName));
        return { path: [name], placement: { kind: "package", specifier, exportName, imported } };
      }
    }
    return {
      path: [name],
      placement: { kind: "unreachable", reason: "no module that the program imports exports it" },
    };
  }

  function exportNameOf(statement: ts.Node, name: string): string | undefined {
    if (syntax.hasModifier(statement, "Export")) return syntax.hasModifier(statement, "Default") ? "default" : name;
    for (const other of statement.getSourceFile().statements) {
      // A default import gets what `export =` gives.
      if (syntax.is(other, "ExportAssignment")) {
        if (syntax.is(other.expression, "Identifier") && other.expression.text === name) return "default";
      }
      if (!syntax.is(other, "ExportDeclaration") || other.moduleSpecifier || other.isTypeOnly) continue;
      if (!syntax.is(other.exportClause, "NamedExports")) continue;
      const found = other.exportClause.elements.find(
        (element) => !element.isTypeOnly && (element.propertyName ?? element.name).text === name,
      );
      if (found) return found.name.text;
    }
    return undefined;
  }

  function inProject(declaration: ts.Node): Reach {
    const holder = syntax.is(declaration, "ClassExpression") ? declaration.parent : declaration;
    const path = syntax.nameOf(holder) ? [syntax.nameOf(holder)] : [];
    const reach = (placement: Placement): Reach => ({ path, placement });
    if (holder !== declaration && !syntax.is(holder, "VariableDeclaration")) {
      return reach({ kind: "unreachable", reason: "it is a class expression that no variable holds" });
    }
    let statement = syntax.is(holder, "VariableDeclaration") ? holder.parent.parent : holder;
    if (syntax.hasModifier(statement, "Declare")) return reach({ kind: "global" });
    while (!syntax.is(statement.parent, "SourceFile")) {
      const outer = statement.parent;
      const isNested = syntax.is(outer, "ModuleDeclaration");
      if (!isNested && !(syntax.kindOf(outer) === "ModuleBlock" && syntax.hasModifier(statement, "Export"))) {
        return reach({ kind: "block", block: syntax.locate(outer) });
      }
      statement = isNested ? outer : outer.parent;
      path.unshift(syntax.nameOf(statement));
    }
    const exportName = exportNameOf(statement, path[0] ?? "");
    const isSealed = statement
      .getSourceFile()
      .statements.some((each) => syntax.is(each, "ExportAssignment") && each.isExportEquals);
    if (exportName === undefined && isSealed)
      return reach({ kind: "unreachable", reason: "`export =` leaves its file no other export" });
    return reach({ kind: "module", exportName });
  }

  const found = memoize((declaration: ts.Node) =>
    names.isProjectFile(declaration.getSourceFile().fileName) ? inProject(declaration) : inPackage(declaration),
  );

  return {
    learn,
    to: (declaration) => ({
      location: syntax.locate(declaration),
      ...(learned.get(declaration) ?? found(declaration)),
    }),
  };
}
