// Turns the checker's types into the model's, for what is inferred or computed.
import type ts from "typescript";
import type { Type } from "../model/declarations.js";
import { compareText } from "../model/location.js";
import { once } from "../model/once.js";
import { UNKNOWN, isNullish, rawType, typeKey, unionOf } from "../model/types.js";
import type { CheckerType, TypeShape } from "../typescript/port.js";
import { readSignature } from "./members.js";
import type { Reader } from "./reader.js";

const BOOLEAN: Type = { kind: "primitive", name: "boolean" };

export function createCheckedTypes(reader: Reader): Reader["checkedType"] {
  const { program, syntax, names } = reader;
  const known = new Map<CheckerType, Type>();

  function named(shape: Extract<TypeShape, { kind: "named" }>): Type | undefined {
    const declaration = reader.typeDeclaration(shape.declarations);
    if (!declaration) return undefined;
    const typeArguments = shape.arguments.map(checkedType);
    const alias = shape.declarations.find((node) => syntax.is(node, "TypeAliasDeclaration"));
    return (
      (alias && reader.aliasType(alias, typeArguments)) ?? { kind: "named", declaration, arguments: typeArguments }
    );
  }

  function union(members: readonly Type[]): Type {
    const isBoolean = (member: Type): boolean => member.kind === "literal" && typeof member.value === "boolean";
    const both = members.filter(isBoolean).length === 2;
    const whole = both ? [BOOLEAN, ...members.filter((member) => !isBoolean(member))] : members;
    // A checker's own order depends on the compiler, and on what it happened to check first.
    return unionOf(whole.toSorted((a, b) => +isNullish(a) - +isNullish(b) || compareText(typeKey(a), typeKey(b))));
  }

  function parameter(node: ts.Node | undefined): Type {
    if (!node) return UNKNOWN;
    if (!syntax.is(node, "TypeParameter")) {
      const self = reader.typeDeclaration([node]);
      return self ? rawType(self) : UNKNOWN;
    }
    const owned = syntax.is(
      node.parent,
      "ClassDeclaration",
      "ClassExpression",
      "InterfaceDeclaration",
      "TypeAliasDeclaration",
    );
    return { kind: "parameter", name: node.name.text, owner: owned ? names.named(node.parent).key : "" };
  }

  function object(type: CheckerType): Type {
    const fields = once(() =>
      (program.propertiesOf(type) ?? []).map((field) => ({ ...field, type: checkedType(field.type) })),
    );
    return {
      kind: "object",
      get fields() {
        return fields();
      },
    };
  }

  function callable({ declaration, returns }: Extract<TypeShape, { kind: "function" }>): Type {
    const signature = declaration && readSignature(reader, declaration as ts.SignatureDeclaration);
    return {
      kind: "function",
      get parameters() {
        return signature?.parameters ?? [];
      },
      get returns() {
        return checkedType(returns);
      },
    };
  }

  function convert(type: CheckerType): Type {
    const shape = program.shapeOf(type);
    switch (shape.kind) {
      case "error":
        return { kind: "unresolved", text: "an unresolved type" };
      case "named":
        return named(shape) ?? object(type);
      case "array":
        return { kind: "array", element: checkedType(shape.element) };
      case "union":
        return union(shape.members.map(checkedType));
      case "tuple":
      case "intersection":
        return { kind: shape.kind, members: shape.members.map(checkedType) };
      case "parameter":
        return parameter(shape.declaration);
      case "function":
        return callable(shape);
      case "object":
        return object(type);
      case "primitive":
      case "literal":
        return shape;
      default:
        return { kind: shape.kind };
    }
  }

  function checkedType(type: CheckerType): Type {
    const found = known.get(type);
    if (found) return found;
    // A type that contains itself, such as a JSON union, meets this in place of itself.
    known.set(type, UNKNOWN);
    const converted = convert(type);
    known.set(type, converted);
    if (converted !== UNKNOWN && !reader.origins.has(converted)) reader.origins.set(converted, () => type);
    return converted;
  }

  return checkedType;
}
