// One pass over a file's syntax, which collects the nodes that the rest of the reader asks about.
import type ts from "typescript";
import { addTo } from "../model/groups.js";
import type { Syntax } from "./syntax.js";

export interface Survey {
  readonly file: ts.SourceFile;
  readonly classes: (ts.ClassDeclaration | ts.ClassExpression)[];
  readonly otherTypes: (ts.InterfaceDeclaration | ts.EnumDeclaration | ts.TypeAliasDeclaration)[];
  readonly decorators: ts.Decorator[];
  readonly calls: ts.CallExpression[];
  readonly imports: ts.ImportDeclaration[];
  /** Every identifier outside import statements, but for the names after a dot in an expression. */
  readonly names: Map<string, ts.Identifier[]>;
}

export function surveyFile(syntax: Syntax, file: ts.SourceFile, part: ts.Node = file): Survey {
  const survey: Survey = {
    file,
    classes: [],
    otherTypes: [],
    decorators: [],
    calls: [],
    imports: [],
    names: new Map(),
  };
  syntax.descend(part, (node) => {
    switch (syntax.kindOf(node)) {
      case "Identifier":
        if (!syntax.is(node.parent, "PropertyAccessExpression") || node.parent.name !== node) {
          addTo(survey.names, (node as ts.Identifier).text, node as ts.Identifier);
        }
        return false;
      case "ImportDeclaration":
        if (specifierOf(syntax, node)) survey.imports.push(node as ts.ImportDeclaration);
        return false;
      case "ClassDeclaration":
      case "ClassExpression":
        survey.classes.push(node as ts.ClassDeclaration);
        break;
      case "InterfaceDeclaration":
      case "EnumDeclaration":
      case "TypeAliasDeclaration":
        survey.otherTypes.push(node as ts.InterfaceDeclaration);
        break;
      case "Decorator":
        survey.decorators.push(node as ts.Decorator);
        break;
      case "CallExpression":
        survey.calls.push(node as ts.CallExpression);
    }
    return true;
  });
  return survey;
}

/** The module that an import or export statement names. In broken source, any expression may stand in its place. */
export function specifierOf(syntax: Syntax, statement: ts.Node): ts.StringLiteral | undefined {
  const specifier = syntax.is(statement, "ImportDeclaration", "ExportDeclaration")
    ? statement.moduleSpecifier
    : undefined;
  return syntax.is(specifier, "StringLiteral") ? specifier : undefined;
}

/** The names that an import statement declares. */
export function bindingsOf(syntax: Syntax, { importClause }: ts.ImportDeclaration): ts.Identifier[] {
  const { name, namedBindings } = importClause ?? {};
  const others = syntax.is(namedBindings, "NamespaceImport") ? [namedBindings] : [...(namedBindings?.elements ?? [])];
  return [...(name ? [name] : []), ...others.map((binding) => binding.name)];
}

/** The names that reading the annotated classes will ask about, so that one batch can resolve them. */
export function namesToResolve(syntax: Syntax, { decorators, classes }: Survey): ts.Node[] {
  const found: ts.Node[] = [];
  const collect = (node: ts.Node): boolean => {
    if (syntax.is(node, "Decorator", "TypeReference", "ExpressionWithTypeArguments")) {
      const named = syntax.is(node, "TypeReference") ? node.typeName : node.expression;
      const name = syntax.lastName(syntax.is(named, "CallExpression") ? named.expression : named);
      if (syntax.is(name, "Identifier")) found.push(name);
    }
    return syntax.kindOf(node) !== "Block";
  };
  for (const node of decorators.length > 0 ? classes : []) {
    if (node.name) found.push(node.name);
    syntax.descend(node, collect);
  }
  return found;
}
