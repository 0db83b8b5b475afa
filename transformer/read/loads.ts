// Reads which of the project's files a file loads when it runs.
import type ts from "typescript";
import { contains, type Location } from "../model/location.js";
import type { Reader } from "./reader.js";
import { bindingsOf, type Survey } from "./survey.js";

const TYPE_POSITIONS = new Set(["TypeReference", "TypeQuery", "ImportType"]);

/** `erased` holds the stretches of the file that the compiler removes. */
export function readLoads(reader: Reader, survey: Survey, erased: readonly Location[]): string[] {
  const { program, syntax, names } = reader;

  function isValueUse(use: ts.Node): boolean {
    let holder = use.parent;
    while (syntax.is(holder, "QualifiedName", "PropertyAccessExpression")) holder = holder.parent;
    if (TYPE_POSITIONS.has(syntax.kindOf(holder))) return false;
    if (syntax.kindOf(holder.parent) === "HeritageClause") {
      const clause = holder.parent as ts.HeritageClause;
      return syntax.tokenName(clause.token) === "ExtendsKeyword" && !syntax.is(clause.parent, "InterfaceDeclaration");
    }
    return true;
  }

  function loads(statement: ts.ImportDeclaration | ts.ExportDeclaration): boolean {
    if (syntax.is(statement, "ExportDeclaration")) return !statement.isTypeOnly;
    if (!statement.importClause) return true;
    if (syntax.isTypeOnly(statement.importClause)) return false;
    return bindingsOf(syntax, statement).some((binding) => {
      const uses = (survey.names.get(binding.text) ?? []).filter((use) => {
        const location = syntax.locate(use);
        return !erased.some((stretch) => contains(stretch, location));
      });
      return program.settings.verbatimModuleSyntax ? uses.length > 0 : uses.some(isValueUse);
    });
  }

  return [...survey.file.statements].flatMap((statement) => {
    if (!syntax.is(statement, "ImportDeclaration", "ExportDeclaration") || !statement.moduleSpecifier) return [];
    const [target] = loads(statement) ? program.declarationsOf(statement.moduleSpecifier) : [];
    return syntax.is(target, "SourceFile") && names.isProjectFile(target.fileName) ? [target.fileName] : [];
  });
}
