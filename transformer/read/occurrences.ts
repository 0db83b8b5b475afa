// Finds the places that name a variable, a function or a property, under any name that imports give it.
import type ts from "typescript";
import { addTo } from "../model/groups.js";
import { memoize, once } from "../model/once.js";
import type { Occurrences, Reader } from "./reader.js";
import { bindingsOf } from "./survey.js";

export function createOccurrences({ program, syntax }: Reader): Occurrences {
  const searched = new Set<string>();

  const namesIn = memoize((file: ts.SourceFile) => {
    const names = new Map<string, ts.Node[]>();
    syntax.descend(file, (node) => {
      if (syntax.is(node, "Identifier", "PrivateIdentifier")) addTo(names, node.text, node);
      return !syntax.is(node, "ImportDeclaration", "ExportDeclaration");
    });
    return names;
  });

  /** For each name, the others that some import or export gives to it. */
  const renamings = once(() => {
    const found = new Map<string, string[]>();
    for (const statement of program.projectFiles().flatMap((file) => [...file.statements])) {
      for (const { text, parent } of syntax.is(statement, "ImportDeclaration") ? bindingsOf(syntax, statement) : []) {
        if (syntax.is(parent, "ImportSpecifier")) addTo(found, parent.propertyName?.text ?? text, text);
        else if (!syntax.is(parent, "NamespaceImport")) addTo(found, "default", text);
      }
      const clause = syntax.is(statement, "ExportDeclaration") ? statement.exportClause : undefined;
      for (const { name, propertyName } of syntax.is(clause, "NamedExports") ? clause.elements : [])
        addTo(found, (propertyName ?? name).text, name.text);
      if (syntax.is(statement, "ExportAssignment") && syntax.is(statement.expression, "Identifier"))
        addTo(found, statement.expression.text, "default");
    }
    return found;
  });

  function isLocal(declaration: ts.Node): boolean {
    if (syntax.is(declaration, "Parameter")) return !syntax.is(declaration.parent, "Constructor");
    const isVariable = syntax.is(declaration, "VariableDeclaration", "BindingElement", "FunctionDeclaration");
    return isVariable && syntax.ancestor(declaration, (outer) => syntax.isFunction(outer)) !== undefined;
  }

  function expressionOf(name: ts.Node): ts.Node | undefined {
    const { parent } = name;
    if ((parent as ts.NamedDeclaration).name !== name || syntax.is(parent, "ShorthandPropertyAssignment")) return name;
    return syntax.is(parent, "PropertyAccessExpression") ? parent : undefined;
  }

  const of = memoize((declaration: ts.Node): ts.Node[] => {
    const isDefault = syntax.is(declaration, "ExportAssignment") || syntax.hasModifier(declaration, "Default");
    const texts = new Set([syntax.nameOf(declaration), isDefault ? "default" : ""].filter(Boolean));
    const staysInFile = isLocal(declaration);
    for (const text of texts) {
      searched.add(text);
      for (const other of (!staysInFile && renamings().get(text)) || []) texts.add(other);
    }
    const files = staysInFile ? [declaration.getSourceFile()] : program.projectFiles();
    // Looking at the text first only spares the walk through files that cannot hold the name.
    const names = [...texts]
      .flatMap((text) => files.flatMap((file) => (file.text.includes(text) && namesIn(file).get(text)) || []))
      .filter(expressionOf);
    program.prefetch(names);
    return names
      .filter((name) => program.declarationsOf(name).includes(declaration))
      .map((name) => expressionOf(name)!);
  });

  return { of, searched };
}
