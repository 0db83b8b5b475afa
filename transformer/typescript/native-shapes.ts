import type ts from "typescript";
import type * as native from "typescript-native/sync";
import type { CheckerType, TypeShape } from "./port.js";
import { primitiveOf } from "./primitives.js";

export const wrap = (type: native.Type): CheckerType => type as unknown as CheckerType;
export const unwrap = (type: CheckerType): native.Type => type as unknown as native.Type;

/** Makes the port's `shapeOf` for a native checker. It answers as `classicShapes` does. */
export function nativeShapes(
  compiler: typeof native,
  checker: native.Checker,
  nodesOf: (handles: readonly (native.NodeHandle | undefined)[]) => ts.Node[],
): (type: native.Type) => TypeShape {
  const { TypeFlags: Flags, SymbolFlags } = compiler;

  function named(symbol: native.Symbol | undefined, typeArguments: readonly native.Type[] = []): TypeShape {
    return { kind: "named", declarations: nodesOf(symbol?.declarations ?? []), arguments: typeArguments.map(wrap) };
  }

  function aliased(type: native.Type): TypeShape | undefined {
    const alias = type.getAliasSymbol();
    return alias && named(alias, type.getAliasTypeArguments());
  }

  function referenceShape(type: native.TypeReference): TypeShape {
    const target = type.getTarget();
    const count = (target.isTupleTypeTarget() ? target.elementFlags : target.getTypeParameters()).length;
    const given = count === 0 ? [] : checker.getTypeArguments(type).slice(0, count);
    if (target.isTupleTypeTarget()) return { kind: "tuple", members: given.map(wrap) };
    const symbol = type.getSymbol();
    if (symbol?.name.endsWith("Array") && checker.isArrayType(type)) return { kind: "array", element: wrap(given[0]!) };
    return named(symbol, count === 0 ? given : given.slice(target.getOuterTypeParameters().length));
  }

  function anonymousShape(type: native.Type): TypeShape {
    const [signature] = type.getCallSignatures();
    if (!signature) return { kind: "object" };
    const [declaration] = nodesOf([signature.declaration]);
    return { kind: "function", declaration, returns: wrap(signature.getReturnType()) };
  }

  return (type) => {
    const { flags } = type;
    if (flags & Flags.Any) return { kind: type === checker.getAnyType() ? "any" : "error" };
    if (flags & Flags.Unknown) return { kind: "unknown" };
    if (flags & Flags.EnumLike) {
      const symbol = type.getSymbol()!;
      return named(symbol.flags & SymbolFlags.EnumMember ? checker.getParentOfSymbol(symbol) : symbol);
    }
    if (type.isTypeReference()) return referenceShape(type);
    if (type.isClassOrInterface()) return named(type.getSymbol());
    if (flags & Flags.Object) return aliased(type) ?? anonymousShape(type);
    if (type.isLiteralType()) return { kind: "literal", value: type.value };
    const name = primitiveOf(flags, Flags);
    if (name) return { kind: "primitive", name };
    if (flags & Flags.UnionOrIntersection) {
      const members = (type as native.UnionOrIntersectionType).getTypes().map(wrap);
      return { kind: flags & Flags.Union ? "union" : "intersection", members };
    }
    if (flags & Flags.TypeParameter) {
      return { kind: "parameter", declaration: nodesOf([type.getSymbol()?.declarations[0]])[0] };
    }
    return aliased(type) ?? { kind: "object" };
  };
}
