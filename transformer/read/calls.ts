// Finds and reads the calls of our functions and methods.
import type ts from "typescript";
import type { ApiCall } from "../model/calls.js";
import { isOurAnnotation } from "./annotation-definitions.js";
import { readArgument } from "./arguments.js";
import type { Reader } from "./reader.js";
import { readMembersUsed } from "./result-uses.js";
import { bindingsOf, type Survey } from "./survey.js";

/** Our methods whose calls the compiler looks at. Resolving every method call would check the whole program. */
const WATCHED_METHODS = new Set([
  "get",
  "getAsync",
  "getAll",
  "has",
  "beanNames",
  "register",
  "openScope",
  "getMessage",
  "getResource",
  "getResources",
  "relative",
]);

/** The calls in a file that may be ours, each with the name that decides it. */
export function candidateCalls({ syntax }: Reader, survey: Survey): Map<ts.CallExpression, ts.Node> {
  const imported = new Set(
    survey.imports.flatMap((statement) => bindingsOf(syntax, statement).map((name) => name.text)),
  );
  for (const statement of survey.file.statements) {
    if (syntax.is(statement, "ImportEqualsDeclaration")) imported.add(statement.name.text);
  }
  const candidates = new Map<ts.CallExpression, ts.Node>();
  for (const call of survey.calls) {
    const callee = syntax.unwrap(call.expression);
    const isWatched = syntax.is(callee, "PropertyAccessExpression") && WATCHED_METHODS.has(callee.name.text);
    const isImported =
      imported.has(syntax.dottedNames(callee)?.[0]?.text ?? "") && !syntax.is(call.parent, "Decorator");
    if (isWatched || isImported) candidates.set(call, syntax.lastName(callee));
  }
  return candidates;
}

function keyOfCallee(reader: Reader, name: ts.Node): string | undefined {
  const { program, syntax, names } = reader;
  const [declaration] = program.declarationsOf(name);
  // A namespace import that is called leads to a whole file.
  if (!declaration?.parent || !names.isOurs(declaration) || isOurAnnotation(reader, declaration)) return undefined;
  if (syntax.is(declaration, "FunctionDeclaration", "VariableDeclaration")) return names.named(declaration).key;
  return `${names.named(declaration.parent).key}.${syntax.nameOf(declaration)}`;
}

/** Whether code at this place runs as its module loads. */
function isAtLoad({ syntax }: Reader, node: ts.Node): boolean {
  const defers = (outer: ts.Node): boolean =>
    syntax.isFunction(outer) || (syntax.is(outer, "PropertyDeclaration") && !syntax.hasModifier(outer, "Static"));
  return !syntax.ancestor(node, defers);
}

export function readCall(reader: Reader, node: ts.CallExpression, name: ts.Node): ApiCall | undefined {
  const { program, syntax } = reader;
  const key = keyOfCallee(reader, name);
  if (!key) return undefined;
  const callee = syntax.unwrap(node.expression);
  const isMethod = key.includes(".") && syntax.is(callee, "PropertyAccessExpression");
  const { parent: holder } = syntax.wrapped(node);
  const isChained =
    syntax.is(holder, "PropertyAccessExpression") && syntax.is(syntax.wrapped(holder).parent, "CallExpression");
  return {
    key,
    name: syntax.locate(name),
    isOptional: node.questionDotToken !== undefined,
    nextCall: isChained ? holder.name.text : undefined,
    location: syntax.locate(node),
    callee: syntax.locate(node.expression),
    receiver: isMethod ? readArgument(reader, callee.expression) : undefined,
    typeArguments: [...(node.typeArguments ?? [])].map((written) => reader.writtenType(written)),
    arguments: [...node.arguments].map((argument) => readArgument(reader, argument)),
    hasSpread: node.arguments.some((argument) => syntax.is(argument, "SpreadElement")),
    argumentsStart: node.arguments.pos,
    get result() {
      return reader.checkedType(program.typeAt(node));
    },
    atLoad: isAtLoad(reader, node),
    get membersUsed() {
      return readMembersUsed(reader, node);
    },
  };
}
