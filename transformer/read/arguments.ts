// Reads an argument of one of our calls: by its literal where that can be trusted, and otherwise by its type.
import type ts from "typescript";
import type { Argument } from "../model/calls.js";
import { ANY_KEY, changesBelow, directChanges, withChanges, type Change } from "../model/changes.js";
import type { Type } from "../model/declarations.js";
import { once } from "../model/once.js";
import { unionMembers } from "../model/types.js";
import type { Reader } from "./reader.js";

interface Literal {
  readonly node: ts.Expression;
  readonly changes: readonly Change[];
}

/** The literal that an expression is, or that the `const` it names holds. */
function literalBehind(reader: Reader, expression: ts.Expression, changes: readonly Change[]): Literal {
  const { program, syntax } = reader;
  const node = syntax.unwrap(expression);
  const [declaration] = syntax.is(node, "Identifier") ? program.declarationsOf(node) : [];
  const isConstant = syntax.is(declaration, "VariableDeclaration") && syntax.isConstant(declaration);
  const held = isConstant && declaration.initializer ? syntax.unwrap(declaration.initializer) : undefined;
  if (!isConstant || !syntax.is(held, "ArrayLiteralExpression", "ObjectLiteralExpression")) return { node, changes };
  return { node: held, changes: [...changes, ...reader.changesTo(declaration)] };
}

function isChoice(type: Type): boolean {
  return unionMembers(type).every(
    (each) => each.kind === "literal" || (each.kind === "named" && each.declaration.kind === "enum"),
  );
}

/** The checker narrows a variable as if no other function assigned to it. Where one does, this gives all its literals. */
function unnarrowedType(reader: Reader, expression: ts.Node): Type | undefined {
  const { program, syntax, occurrences } = reader;
  const [variable] = syntax.is(expression, "Identifier") ? program.declarationsOf(expression) : [];
  if (!syntax.is(variable, "VariableDeclaration", "Parameter")) return undefined;
  if (syntax.is(variable, "VariableDeclaration") && syntax.isConstant(variable)) {
    const copied = variable.type ? undefined : variable.initializer;
    const isAbove = copied?.getSourceFile() === expression.getSourceFile() && copied.pos < expression.pos;
    return isAbove ? unnarrowedType(reader, copied) : undefined;
  }
  const declared = reader.checkedType(program.typeAt(variable));
  const functionAround = (node: ts.Node): unknown => syntax.ancestor(node, (outer) => syntax.isFunction(outer));
  const isElsewhere = (use: ts.Node): boolean =>
    syntax.isAssigned(use) && functionAround(use) !== functionAround(expression);
  return isChoice(declared) && occurrences.of(variable).some(isElsewhere) ? declared : undefined;
}

function typeOf(reader: Reader, expression: ts.Expression): Type {
  const narrowed = reader.checkedType(reader.program.typeAt(expression));
  return (isChoice(narrowed) && unnarrowedType(reader, expression)) || narrowed;
}

/** A part of an argument that is known by its type alone. */
function typedPart(reader: Reader, whole: Pick<Argument, "location">, type: Type): Argument {
  const { location } = whole;
  return {
    location,
    type,
    isWrittenOut: false,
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
  outerChanges: readonly Change[],
): ReadonlyMap<string, Argument> | undefined {
  const { syntax } = reader;
  const { node: literal, changes } = literalBehind(reader, expression, outerChanges);
  const written = directChanges(changes).map(({ path }) => path[0]);
  if (!syntax.is(literal, "ObjectLiteralExpression") || written.includes(ANY_KEY))
    return propertiesOfType(reader, whole, whole.type);
  // A constant with an index signature may gain keys after its literal.
  if (literal !== syntax.unwrap(expression) && !propertiesOfType(reader, whole, whole.type)) return undefined;
  const properties = new Map<string, Argument>();
  for (const property of literal.properties) {
    if (syntax.is(property, "SpreadAssignment")) {
      const spread = readArgument(
        reader,
        property.expression,
        changes.filter(({ path }) => path.length > 1),
      ).properties;
      if (!spread) return undefined;
      for (const [name, value] of spread) properties.set(name, value);
      continue;
    }
    const key = syntax.is(property.name, "ComputedPropertyName")
      ? reader.constant(property.name.expression)
      : undefined;
    if (key && key.kind !== "primitive") return undefined;
    const value = syntax.is(property, "PropertyAssignment") ? property.initializer : (property.name as ts.Identifier);
    const name = key ? String(key.value) : syntax.nameOf(property);
    properties.set(name, readArgument(reader, value, changesBelow(changes, name)));
  }
  for (const name of written.filter((key) => typeof key === "string")) {
    const typed = propertiesOfType(reader, whole, whole.type)?.get(name);
    if (!typed) return undefined;
    properties.set(name, typed);
  }
  return properties;
}

function isWrittenOut({ syntax }: Reader, expression: ts.Expression): boolean {
  const node = syntax.unwrap(expression);
  if (syntax.is(node, "ArrayLiteralExpression")) return !node.elements.some((each) => syntax.is(each, "SpreadElement"));
  return (
    syntax.is(node, "ObjectLiteralExpression") && !node.properties.some((each) => syntax.is(each, "SpreadAssignment"))
  );
}

/** `changes` are those that reach it through the constant which it is part of. */
export function readArgument(reader: Reader, expression: ts.Expression, changes: readonly Change[] = []): Argument {
  const { syntax } = reader;
  const type = once(() => typeOf(reader, expression));
  const properties = once(() => readProperties(reader, expression, argument, changes));
  const argument: Argument = {
    location: syntax.locate(expression),
    isWrittenOut: isWrittenOut(reader, expression),
    get constant() {
      return withChanges(reader.constant(expression), changes);
    },
    get type() {
      return type();
    },
    get properties() {
      return properties();
    },
    get elements() {
      const literal = literalBehind(reader, expression, changes);
      if (!syntax.is(literal.node, "ArrayLiteralExpression") || directChanges(literal.changes).length > 0)
        return typedPart(reader, argument, type()).elements;
      const elements = [...literal.node.elements];
      if (elements.some((element) => syntax.is(element, "SpreadElement"))) return undefined;
      return elements.map((element, index) =>
        readArgument(reader, element, changesBelow(literal.changes, String(index))),
      );
    },
  };
  return argument;
}
