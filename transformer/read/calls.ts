// Finds and reads the calls of our functions and methods.
import type ts from "typescript";
import type { ApiCall, Argument } from "../model/calls.js";
import type { Type } from "../model/declarations.js";
import { once } from "../model/once.js";
import { isOurAnnotation } from "./annotation-definitions.js";
import type { Reader } from "./reader.js";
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

/** The literal that an expression is, or that the `const` it names holds. */
function literalBehind({ program, syntax }: Reader, expression: ts.Expression): ts.Expression {
  const node = syntax.unwrap(expression);
  const [declaration] = syntax.is(node, "Identifier") ? program.declarationsOf(node) : [];
  if (!syntax.is(declaration, "VariableDeclaration") || !syntax.isConstant(declaration)) return node;
  return declaration.initializer ? syntax.unwrap(declaration.initializer) : node;
}

/** A part of an argument that is known by its type alone. */
function typedPart(reader: Reader, whole: Pick<Argument, "location">, type: Type): Argument {
  const { location } = whole;
  return {
    location,
    type,
    constant:
      type.kind === "literal"
        ? { kind: "primitive", value: type.value, location }
        : { kind: "unknown", reason: "it is computed at run time", location },
    get properties() {
      return propertiesOfType(reader, whole, type);
    },
    elements: type.kind === "tuple" ? type.members.map((member) => typedPart(reader, whole, member)) : undefined,
  };
}

function propertiesOfType(
  reader: Reader,
  whole: Pick<Argument, "location">,
  type: Type,
): Map<string, Argument> | undefined {
  const origin = type.kind === "object" || type.kind === "named" ? reader.origins.get(type) : undefined;
  const properties = origin && reader.program.propertiesOf(origin());
  return (
    properties &&
    new Map(properties.map((each) => [each.name, typedPart(reader, whole, reader.checkedType(each.type))]))
  );
}

function readProperties(
  reader: Reader,
  expression: ts.Expression,
  whole: Argument,
): ReadonlyMap<string, Argument> | undefined {
  const { syntax } = reader;
  const literal = literalBehind(reader, expression);
  if (!syntax.is(literal, "ObjectLiteralExpression")) return propertiesOfType(reader, whole, whole.type);
  // A constant with an index signature may gain keys after its literal.
  if (literal !== syntax.unwrap(expression) && !propertiesOfType(reader, whole, whole.type)) return undefined;
  const properties = new Map<string, Argument>();
  for (const property of literal.properties) {
    if (syntax.is(property, "SpreadAssignment")) {
      const spread = readArgument(reader, property.expression).properties;
      if (!spread) return undefined;
      for (const [name, value] of spread) properties.set(name, value);
      continue;
    }
    const key = syntax.is(property.name, "ComputedPropertyName")
      ? reader.constant(property.name.expression)
      : undefined;
    if (key && key.kind !== "primitive") return undefined;
    const value = syntax.is(property, "PropertyAssignment") ? property.initializer : (property.name as ts.Identifier);
    properties.set(key ? String(key.value) : syntax.nameOf(property), readArgument(reader, value));
  }
  return properties;
}

function readArgument(reader: Reader, expression: ts.Expression): Argument {
  const { program, syntax } = reader;
  const type = once(() => reader.checkedType(program.typeAt(expression)));
  const properties = once(() => readProperties(reader, expression, argument));
  const argument: Argument = {
    location: syntax.locate(expression),
    get constant() {
      return reader.constant(expression);
    },
    get type() {
      return type();
    },
    get properties() {
      return properties();
    },
    get elements() {
      const literal = literalBehind(reader, expression);
      if (!syntax.is(literal, "ArrayLiteralExpression")) return typedPart(reader, argument, type()).elements;
      const elements = [...literal.elements];
      if (elements.some((element) => syntax.is(element, "SpreadElement"))) return undefined;
      return elements.map((element) => readArgument(reader, element));
    },
  };
  return argument;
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
  };
}
