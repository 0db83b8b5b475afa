// Reads what it takes to edit a file: its annotations, imports and names.
import type ts from "typescript";
import { once } from "../model/once.js";
import type { ImportBinding, ImportStatement, ModuleOutline } from "../model/project.js";
import type { Reader } from "./reader.js";
import { bindingsOf, type Survey } from "./survey.js";

function readImport({ syntax }: Reader, statement: ts.ImportDeclaration): ImportStatement {
  const clause = statement.importClause;
  const bindings = bindingsOf(syntax, statement).map((name): ImportBinding => {
    const { parent } = name;
    const form = parent === clause ? "default" : syntax.is(parent, "NamespaceImport") ? "namespace" : "named";
    const typeOnly = syntax.isTypeOnly(clause!) || (syntax.is(parent, "ImportSpecifier") && parent.isTypeOnly);
    return { name: name.text, form, typeOnly, text: syntax.textOf(form === "default" ? name : parent) };
  });
  const tail = statement.getSourceFile().text.slice(statement.moduleSpecifier.getStart(), statement.end);
  return { location: syntax.locate(statement), bindings, tail };
}

function prologueEnd({ syntax }: Reader, file: ts.SourceFile): number {
  let end = /^\uFEFF?(#!.*)?/.exec(file.text)![0].length;
  for (const statement of file.statements) {
    if (!syntax.is(statement, "ExpressionStatement") || !syntax.is(statement.expression, "StringLiteral")) break;
    end = statement.end;
  }
  return end;
}

export function readOutline(reader: Reader, survey: Survey): ModuleOutline {
  const imports = once(() => survey.imports.map((statement) => readImport(reader, statement)));
  const names = once(() => new Map([...survey.names].map(([name, nodes]) => [name, nodes.map((node) => node.end)])));
  return {
    annotations: survey.decorators.flatMap((decorator) => {
      const annotation = reader.annotation(decorator);
      return annotation?.definition.erased ? [annotation.location] : [];
    }),
    get imports() {
      return imports();
    },
    get names() {
      return names();
    },
    get prologueEnd() {
      return prologueEnd(reader, survey.file);
    },
  };
}
