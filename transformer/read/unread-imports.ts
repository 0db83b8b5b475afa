// Reports the ways of importing Hairspring behind which a context would stay uncompiled.
import type ts from "typescript";
import type { Reader } from "./reader.js";
import { bindingsOf, specifierOf, type Survey } from "./survey.js";

const OUR_MODULE = /^hairspring(\/(?!.*\.json$)|$)/;
const STARTERS = new Set(["createContext", "createContextSync", "withContext", "sharedContext"]);

/** The module that a statement takes values from, if it is one of ours. */
function ourModuleIn({ syntax }: Reader, statement: ts.Node): ts.StringLiteral | undefined {
  const reference = syntax.is(statement, "ImportEqualsDeclaration") && statement.moduleReference;
  const specifier = reference ? (reference as ts.ExternalModuleReference).expression : specifierOf(syntax, statement);
  if (!syntax.is(specifier, "StringLiteral") || !OUR_MODULE.test(specifier.text)) return undefined;
  return syntax.is(statement, "ImportDeclaration") && bindingsOf(syntax, statement).length === 0
    ? undefined
    : specifier;
}

function loadsUs({ syntax }: Reader, { expression, arguments: [module] }: ts.CallExpression): boolean {
  if (!syntax.is(module, "StringLiteral") || !OUR_MODULE.test(module.text)) return false;
  return (
    syntax.kindOf(expression) === "ImportKeyword" ||
    (syntax.is(expression, "Identifier") && expression.text === "require")
  );
}

function reportUnreadStarts(reader: Reader, { calls }: Survey, isApiCall: (node: ts.Node) => boolean): void {
  const { program, syntax, names, report } = reader;
  if (!calls.some((call) => loadsUs(reader, call))) return;
  for (const call of calls) {
    const name = syntax.lastName(syntax.unwrap(call.expression));
    if (!syntax.is(name, "Identifier") || isApiCall(call)) continue;
    const [declaration] = program.declarationsOf(name);
    const isTaken = syntax.is(declaration, "BindingElement");
    const original = isTaken && syntax.is(declaration.propertyName, "Identifier") ? declaration.propertyName : name;
    if (!STARTERS.has(original.text)) continue;
    // A name without a declaration is a member of what `require` gave.
    const holder = isTaken ? declaration.parent.parent : undefined;
    const source = holder?.initializer ?? (syntax.unwrap(call.expression) as ts.PropertyAccessExpression).expression;
    if (declaration && !isTaken ? !names.isOurs(declaration) : !source || !leadsToUs(reader, source)) continue;
    const message = `${original.text} comes from require() or import(), and such a call cannot be compiled.`;
    report("invalid-call", syntax.locate(call), message, {
      remedy: `Name it in an import statement at the top of the file: import { ${original.text} } from "...".`,
    });
  }
}

/** Whether an expression loads one of our modules, or names a variable that does. */
function leadsToUs(reader: Reader, expression: ts.Node): boolean {
  const { program, syntax } = reader;
  const [variable] = syntax.is(expression, "Identifier") ? program.declarationsOf(expression) : [];
  const holder = syntax.is(variable, "VariableDeclaration") ? variable : expression.parent;
  let found = false;
  syntax.descend(holder, (node) => {
    found ||= syntax.is(node, "CallExpression") && loadsUs(reader, node);
    return !found;
  });
  return found;
}

export function reportUnreadImports(
  reader: Reader,
  surveys: readonly Survey[],
  isApiCall: (node: ts.Node) => boolean,
): void {
  const { program, syntax, names, report } = reader;
  const specifiers = surveys.flatMap(({ file }) =>
    [...file.statements].flatMap((each) => ourModuleIn(reader, each) ?? []),
  );
  program.prefetch(specifiers);
  for (const specifier of specifiers) {
    const files = program.declarationsOf(specifier).map((module) => module.getSourceFile().fileName);
    if (files.some((path) => names.packageOf(path)?.name === "hairspring")) continue;
    const message = `TypeScript finds no declarations for "${specifier.text}", so what uses it cannot be compiled.`;
    report("unresolved-import", syntax.locate(specifier), message);
  }
  for (const survey of surveys) reportUnreadStarts(reader, survey, isApiCall);
}
