// Evaluates expressions at build time. What cannot be evaluated carries the reason to the message.
import type ts from "typescript";
import { CHANGED, withChanges } from "../model/changes.js";
import { unknownPart } from "../model/constants.js";
import type { Constant, Primitive } from "../model/declarations.js";
import { ALIAS, annotationDefinition } from "./annotation-definitions.js";
import { computedFunction, createFunctionConstants } from "./functions.js";
import type { Reader } from "./reader.js";
import { spreadConstants } from "./spread.js";

type Operation = (left: never, right: never) => Primitive;

const KEYWORDS = new Map<string, Primitive>([
  ["TrueKeyword", true],
  ["FalseKeyword", false],
  ["NullKeyword", null],
]);
const GLOBALS = new Map<string, Primitive>([
  ["undefined", undefined],
  ["NaN", NaN],
  ["Infinity", Infinity],
  ["Number.MAX_SAFE_INTEGER", Number.MAX_SAFE_INTEGER],
  ["Number.MIN_SAFE_INTEGER", Number.MIN_SAFE_INTEGER],
  ["Number.MAX_VALUE", Number.MAX_VALUE],
]);
const OPERATIONS: Readonly<Record<string, Operation>> = {
  PlusToken: (left: number, right: number) => left + right,
  MinusToken: (left: number, right: number) => left - right,
  AsteriskToken: (left: number, right: number) => left * right,
  SlashToken: (left: number, right: number) => left / right,
  PercentToken: (left: number, right: number) => left % right,
  AsteriskAsteriskToken: (left: number, right: number) => left ** right,
};

export function createConstants(reader: Reader): Reader["constant"] {
  const { program, syntax } = reader;
  const known = new Map<ts.Node, Constant>();
  const functionAt = createFunctionConstants(reader);

  const primitive = (node: ts.Node, value: Primitive): Constant => ({
    kind: "primitive",
    value,
    location: syntax.locate(node),
  });
  const unknown = (node: ts.Node, reason: string): Constant => ({
    kind: "unknown",
    reason,
    location: syntax.locate(node),
  });

  function combine(
    node: ts.Node,
    operands: readonly ts.Expression[],
    operation: (values: Primitive[]) => Primitive,
  ): Constant {
    const values: Primitive[] = [];
    for (const operand of operands.map(constant)) {
      if (operand.kind !== "primitive") return unknownPart(operand) ?? unknown(node, "it computes with an object");
      values.push(operand.value);
    }
    try {
      return primitive(node, operation(values));
    } catch (error) {
      return unknown(node, `computing it fails with ${String(error)}`);
    }
  }

  function array(node: ts.ArrayLiteralExpression): Constant {
    return { kind: "array", elements: spreadConstants(reader, node.elements), location: syntax.locate(node) };
  }

  function object(node: ts.ObjectLiteralExpression): Constant {
    const properties = new Map<string, Constant>();
    for (const property of node.properties) {
      if (syntax.is(property, "SpreadAssignment")) {
        const spread = constant(property.expression);
        if (spread.kind !== "object") return unknownPart(spread) ?? unknown(property, "it spreads what is no object");
        for (const [name, value] of spread.properties) properties.set(name, value);
        continue;
      }
      const key = syntax.is(property.name, "ComputedPropertyName") ? constant(property.name.expression) : undefined;
      if (key && key.kind !== "primitive") return unknownPart(key) ?? unknown(property, "its key is computed");
      const name = key ? String(key.value) : syntax.nameOf(property);
      if (syntax.is(property, "PropertyAssignment")) properties.set(name, constant(property.initializer));
      else if (syntax.is(property, "ShorthandPropertyAssignment")) properties.set(name, constant(property.name));
      else if (syntax.is(property, "MethodDeclaration")) properties.set(name, functionAt(property));
      else properties.set(name, unknown(property, "it is an accessor"));
    }
    return { kind: "object", properties, location: syntax.locate(node) };
  }

  /** A `const` fixes a name, and not the array or object behind it. */
  function held(declaration: Parameters<Reader["changesTo"]>[0], value: ts.Expression): Constant {
    const written = constant(value);
    const mayChange = written.kind === "array" || written.kind === "object";
    return mayChange ? withChanges(written, reader.changesTo(declaration)) : written;
  }

  function variable(use: ts.Node, declaration: ts.VariableDeclaration | ts.PropertyDeclaration): Constant {
    const isFixed = syntax.is(declaration, "VariableDeclaration")
      ? syntax.isConstant(declaration)
      : syntax.hasModifier(declaration, "Static") && syntax.hasModifier(declaration, "Readonly");
    if (!isFixed) return unknown(use, `${syntax.nameOf(declaration)} can be assigned to`);
    const value = declaration.initializer && held(declaration, declaration.initializer);
    if (value && value.kind !== "unknown") return value;
    const known = computedFunction(reader, use, declaration) ?? value;
    if (known) return known;
    // A package's constant has a type in place of its initialiser.
    const type = reader.checkedType(program.typeAt(use));
    return type.kind === "literal" ? primitive(use, type.value) : unknown(use, "its value cannot be seen from here");
  }

  function member(node: ts.Node, holder: ts.Expression, key: Primitive): Constant {
    const outer = constant(holder);
    if (outer.kind === "unknown" && outer.reason === CHANGED) return outer;
    const found = outer.kind === "object" ? outer.properties.get(String(key)) : undefined;
    const element = outer.kind === "array" && typeof key === "number" ? outer.elements[key] : undefined;
    return found ?? element ?? unknown(node, "it is a property that is only known at run time");
  }

  /** `const { Service } = hairspring` means the module's export. */
  function throughDestructuring(declarations: readonly ts.Node[]): readonly ts.Node[] {
    const element = declarations[0] as ts.BindingElement | undefined;
    const holder = element && syntax.kindOf(element) === "BindingElement" ? element.parent.parent : undefined;
    if (!syntax.is(holder, "VariableDeclaration") || !holder.initializer || !syntax.isConstant(holder))
      return declarations;
    const value = syntax.unwrap(holder.initializer);
    const loaded = syntax.kindOf(value) === "AwaitExpression" ? (value as ts.AwaitExpression).expression : undefined;
    const source = syntax.is(loaded, "CallExpression") ? loaded.arguments[0] : value;
    const [module] = syntax.is(source, "Identifier", "StringLiteral") ? program.declarationsOf(source) : [];
    const exported = syntax.textOf(element!.propertyName ?? element!.name);
    return (syntax.is(module, "SourceFile") && program.exportsOf(module).get(exported)) || declarations;
  }

  function name(node: ts.Identifier | ts.PropertyAccessExpression): Constant {
    const location = syntax.locate(node);
    const declarations = throughDestructuring(program.declarationsOf(syntax.lastName(node)));
    const text =
      syntax
        .dottedNames(node)
        ?.map((part) => part.text)
        .join(".") ?? syntax.textOf(node);
    const isShadowed = declarations.some((each) => reader.names.isProjectFile(each.getSourceFile().fileName));
    if (GLOBALS.has(text) && !isShadowed) return primitive(node, GLOBALS.get(text));
    const definition = annotationDefinition(reader, declarations);
    if (definition?.madeBy?.key === ALIAS) return definition.madeBy.arguments[0]!;
    if (definition) return { kind: "annotation", annotation: { definition, arguments: [], location }, location };
    const type = reader.typeDeclaration(declarations);
    const value = declarations.find((each) => syntax.is(each, "VariableDeclaration", "PropertyDeclaration"));
    // `Error` and other built-in classes are declared as an interface and a variable.
    if (type?.kind === "class" || (type?.kind === "interface" && type.external && value)) {
      reader.references.learn(
        node,
        declarations.find((each) => syntax.is(each, "ClassDeclaration")) ?? declarations[0]!,
      );
      return { kind: "class", declaration: type, location };
    }
    if (value) return variable(node, value);
    const [first] = declarations;
    if (syntax.is(first, "ExportAssignment")) return held(first, first.expression);
    const enumValue = syntax.is(first, "EnumMember") ? program.enumValueOf(first) : undefined;
    if (enumValue !== undefined) return primitive(node, enumValue);
    if (syntax.is(node, "PropertyAccessExpression")) return member(node, node.expression, node.name.text);
    return unknown(node, first ? `${text} is only known at run time` : `${text} cannot be resolved`);
  }

  function call(node: ts.CallExpression): Constant {
    const callee = constant(node.expression);
    if (callee.kind !== "annotation" || !callee.annotation.definition.erased) {
      return unknown(node, "it is the result of a call");
    }
    const location = syntax.locate(node);
    const given = [...callee.annotation.arguments, ...spreadConstants(reader, node.arguments)];
    return { kind: "annotation", annotation: { ...callee.annotation, arguments: given, location }, location };
  }

  function evaluate(node: ts.Expression): Constant {
    const kind = syntax.kindOf(node);
    if (KEYWORDS.has(kind)) return primitive(node, KEYWORDS.get(kind));
    if (syntax.is(node, "StringLiteral", "NoSubstitutionTemplateLiteral")) return primitive(node, node.text);
    if (syntax.is(node, "NumericLiteral")) return primitive(node, Number(node.text));
    if (syntax.is(node, "BigIntLiteral")) return primitive(node, BigInt(node.text.slice(0, -1)));
    if (syntax.is(node, "Identifier", "PropertyAccessExpression")) return name(node);
    if (syntax.is(node, "ArrayLiteralExpression")) return array(node);
    if (syntax.is(node, "ObjectLiteralExpression")) return object(node);
    if (syntax.is(node, "CallExpression")) return call(node);
    if (syntax.is(node, "ClassExpression")) {
      return { kind: "class", declaration: reader.typeDeclaration([node])!, location: syntax.locate(node) };
    }
    if (syntax.is(node, "RegularExpressionLiteral")) {
      const end = node.text.lastIndexOf("/");
      return {
        kind: "regexp",
        source: node.text.slice(1, end),
        flags: node.text.slice(end + 1),
        location: syntax.locate(node),
      };
    }
    if (syntax.is(node, "ElementAccessExpression")) {
      const key = constant(node.argumentExpression);
      return key.kind === "primitive" ? member(node, node.expression, key.value) : unknown(node, "its key is computed");
    }
    if (syntax.is(node, "TemplateExpression")) {
      const spans = [...node.templateSpans];
      return combine(
        node,
        spans.map((span) => span.expression),
        (values) =>
          spans.reduce((text, span, index) => text + String(values[index]) + span.literal.text, node.head.text),
      );
    }
    if (syntax.is(node, "PrefixUnaryExpression") && syntax.tokenName(node.operator) === "MinusToken") {
      return combine(node, [node.operand], ([value]) => -(value as number));
    }
    const operation = syntax.is(node, "BinaryExpression") && OPERATIONS[syntax.kindOf(node.operatorToken)];
    if (operation) {
      const { left, right } = node as ts.BinaryExpression;
      return combine(node, [left, right], ([a, b]) => operation(a as never, b as never));
    }
    return syntax.isFunction(node) ? functionAt(node) : unknown(node, "it is computed at run time");
  }

  function constant(expression: ts.Expression): Constant {
    const node = syntax.unwrap(expression);
    if (!known.has(node)) {
      known.set(node, unknown(node, "it is defined in terms of itself"));
      known.set(node, evaluate(node));
    }
    return known.get(node)!;
  }

  return constant;
}
