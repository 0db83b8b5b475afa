import type ts from "typescript";
import type { CheckerType, TypeShape } from "./port.js";
import { primitiveOf } from "./primitives.js";

export const wrap = (type: ts.Type): CheckerType => type as unknown as CheckerType;
export const unwrap = (type: CheckerType): ts.Type => type as unknown as ts.Type;

/** Makes the port's `shapeOf` for a classic checker. */
export function classicShapes(compiler: typeof ts, checker: ts.TypeChecker): (type: ts.Type) => TypeShape {
  const { TypeFlags: Flags, ObjectFlags, SymbolFlags } = compiler;

  function named(symbol: ts.Symbol, typeArguments: readonly ts.Type[] = []): TypeShape {
    return { kind: "named", declarations: symbol.declarations ?? [], arguments: typeArguments.map(wrap) };
  }

  function enumShape({ symbol }: ts.Type): TypeShape {
    const member = symbol.flags & SymbolFlags.EnumMember ? (symbol.valueDeclaration as ts.EnumMember) : undefined;
    return named((member && checker.getSymbolAtLocation(member.parent.name)) ?? symbol);
  }

  function objectShape(type: ts.ObjectType): TypeShape {
    if (type.objectFlags & ObjectFlags.Reference) {
      const { target } = type as ts.TypeReference;
      const given = checker.getTypeArguments(type as ts.TypeReference).slice(0, target.typeParameters?.length ?? 0);
      if (checker.isArrayType(type)) return { kind: "array", element: wrap(given[0]!) };
      if (checker.isTupleType(type)) return { kind: "tuple", members: given.map(wrap) };
      return named(type.symbol, given.slice(target.outerTypeParameters?.length ?? 0));
    }
    if (type.objectFlags & ObjectFlags.ClassOrInterface) return named(type.symbol);
    if (type.aliasSymbol) return named(type.aliasSymbol, type.aliasTypeArguments);
    const [signature] = type.getCallSignatures();
    if (!signature) return { kind: "object" };
    return { kind: "function", declaration: signature.declaration, returns: wrap(signature.getReturnType()) };
  }

  return (type) => {
    const { flags } = type;
    if (flags & Flags.Any) return { kind: type === checker.getAnyType() ? "any" : "error" };
    if (flags & Flags.Unknown) return { kind: "unknown" };
    if (flags & Flags.EnumLike) return enumShape(type);
    if (flags & Flags.Object) return objectShape(type as ts.ObjectType);
    if (flags & Flags.BooleanLiteral) return { kind: "literal", value: checker.typeToString(type) === "true" };
    if (type.isLiteral()) {
      const { value } = type;
      if (typeof value !== "object") return { kind: "literal", value };
      return { kind: "literal", value: BigInt(`${value.negative ? "-" : ""}${value.base10Value}`) };
    }
    const name = primitiveOf(flags, Flags);
    if (name) return { kind: "primitive", name };
    if (flags & Flags.UnionOrIntersection) {
      const members = (type as ts.UnionOrIntersectionType).types.map(wrap);
      return { kind: flags & Flags.Union ? "union" : "intersection", members };
    }
    if (flags & Flags.TypeParameter) return { kind: "parameter", declaration: type.getSymbol()?.declarations?.[0] };
    return type.aliasSymbol ? named(type.aliasSymbol, type.aliasTypeArguments) : { kind: "object" };
  };
}
