// Reads what it takes to edit a file: its annotations, imports and names.
import type ts from "typescript";
import { once } from "../model/once.js";
import type { ImportBinding, ImportStatement, ModuleOutline } from "../model/project.js";
import type { Reader } from "./reader.js";
import { bindingsOf, type Survey } from "./survey.js";

const VALUE_DECLARATIONS = [
  "VariableDeclaration",
  "BindingElement",
  "Parameter",
  "ClassDeclaration",
  "ClassExpression",
  "FunctionDeclaration",
  "FunctionExpression",
  "EnumDeclaration",
  "ModuleDeclaration",
  "ImportEqualsDeclaration",
] as const;
/** As the name of a field, each would become a modifier of the member below. */
const MODIFIER_WORDS = new Set(["get", "set", "static"]);
/** As the name of a member, each would continue the initialiser above. */
const OPERATOR_WORDS = new Set(["in", "instanceof"]);
/** A line break after their keyword ends them. */
const RESTRICTED = new Set(["ReturnStatement", "ThrowStatement", "YieldExpression"]);

function lacksSemicolon(node: ts.Node): boolean {
  return node.getSourceFile().text[node.end - 1] !== ";";
}

function followsOpenEnd({ syntax }: Reader, statement: ts.ImportDeclaration): boolean {
  const statements: readonly ts.Node[] = statement.getSourceFile().statements;
  const above = statements[statements.indexOf(statement) - 1];
  return above !== undefined && !syntax.is(above, "ImportDeclaration") && lacksSemicolon(above);
}

function separatorsFor({ syntax }: Reader, decorator: ts.Decorator): ModuleOutline["separators"] {
  const { parent: holder } = decorator;
  const offset = decorator.getStart();
  if (offset !== holder.getStart()) return [];
  if (syntax.is(holder, "ClassExpression") && RESTRICTED.has(syntax.kindOf(holder.parent))) {
    return [
      { offset, token: "(" },
      { offset: holder.end, token: ")" },
    ];
  }
  if (!syntax.is(holder.parent, "ClassDeclaration", "ClassExpression")) return [];
  const above = holder.parent.members.find((member) => member.end === holder.pos);
  if (!syntax.is(above, "PropertyDeclaration") || !lacksSemicolon(above)) return [];
  const { name, asteriskToken } = holder as ts.MethodDeclaration;
  const runsOn =
    asteriskToken !== undefined ||
    syntax.is(name, "ComputedPropertyName") ||
    OPERATOR_WORDS.has(syntax.nameOf(holder)) ||
    MODIFIER_WORDS.has(syntax.nameOf(above));
  return runsOn ? [{ offset, token: ";" }] : [];
}

function hasExports({ syntax }: Reader, file: ts.SourceFile): boolean {
  return file.statements.some(
    (statement) =>
      syntax.is(statement, "ExportDeclaration", "ExportAssignment") || syntax.hasModifier(statement, "Export"),
  );
}

function readImport(reader: Reader, statement: ts.ImportDeclaration): ImportStatement {
  const { syntax } = reader;
  const clause = statement.importClause;
  const bindings = bindingsOf(syntax, statement).map((name): ImportBinding => {
    const { parent } = name;
    const form = parent === clause ? "default" : syntax.is(parent, "NamespaceImport") ? "namespace" : "named";
    const typeOnly = syntax.isTypeOnly(clause!) || (syntax.is(parent, "ImportSpecifier") && parent.isTypeOnly);
    return { name: name.text, form, typeOnly, text: syntax.textOf(form === "default" ? name : parent) };
  });
  const tail = statement.getSourceFile().text.slice(statement.moduleSpecifier.getStart(), statement.end);
  return {
    location: syntax.locate(statement),
    bindings,
    specifier: (statement.moduleSpecifier as ts.StringLiteral).text,
    followsOpenEnd: followsOpenEnd(reader, statement),
    tail,
  };
}

function prologueEnd({ syntax }: Reader, file: ts.SourceFile): number {
  const isDirective = (statement: ts.Node): boolean =>
    syntax.is(statement, "ExpressionStatement") && syntax.is(statement.expression, "StringLiteral");
  return file.statements.find((statement) => !isDirective(statement))?.getStart() ?? file.end;
}

export function readOutline(reader: Reader, survey: Survey): ModuleOutline {
  const { syntax } = reader;
  const imports = once(() => survey.imports.map((statement) => readImport(reader, statement)));
  const names = once(() => new Map([...survey.names].map(([name, nodes]) => [name, nodes.map((node) => node.end)])));
  const erased = survey.decorators.filter((decorator) => reader.annotation(decorator)?.definition.erased);
  const isDeclared = (name: ts.Identifier): boolean =>
    syntax.is(name.parent, ...VALUE_DECLARATIONS) && name.parent.name === name;
  return {
    annotations: erased.map((decorator) => reader.annotation(decorator)!.location),
    declares: (name) => survey.names.get(name)?.some(isDeclared) ?? false,
    get hasExports() {
      return hasExports(reader, survey.file);
    },
    get separators() {
      return erased.flatMap((decorator) => separatorsFor(reader, decorator));
    },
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
