import type ts from "typescript";
import type * as native from "typescript-native/sync";
import { remote } from "./native-symbols.js";
import type { CheckerSignature, CheckerType, NamedShape, TypeQuestions, TypeShape } from "./port.js";
import { primitiveOf, tupleForm } from "./primitives.js";
import { isMadeUpName } from "./properties.js";

export const wrap = (type: native.Type): CheckerType => type as unknown as CheckerType;
export const unwrap = (type: CheckerType): native.Type => type as unknown as native.Type;

/** Answers the port's questions about types with a native checker, as `classicShapes` does. */
export function nativeShapes(
  compiler: typeof native,
  checker: native.Checker,
  nodesOf: (handles: readonly (native.NodeHandle | undefined)[]) => ts.Node[],
): TypeQuestions {
  const { TypeFlags: Flags, SymbolFlags } = compiler;
  const sourceOf = (type: native.Type): ts.Node | undefined => nodesOf([type.getSymbol()?.declarations[0]])[0];

  function named(symbol: native.Symbol | undefined, typeArguments: readonly native.Type[] = []): NamedShape {
    return { kind: "named", declarations: nodesOf(symbol?.declarations ?? []), arguments: typeArguments.map(wrap) };
  }

  function aliased(type: native.Type): NamedShape | undefined {
    const alias = type.getAliasSymbol();
    return alias && named(alias, type.getAliasTypeArguments());
  }

  function referenceShape(type: native.TypeReference): TypeShape {
    const target = type.getTarget();
    const count = (target.isTupleTypeTarget() ? target.elementFlags : target.getTypeParameters()).length;
    const given = count === 0 ? [] : checker.getTypeArguments(type).slice(0, count);
    if (target.isTupleTypeTarget()) {
      return { kind: "tuple", members: given.map(wrap), form: tupleForm(target, compiler.ElementFlags) };
    }
    const symbol = type.getSymbol();
    if (symbol?.name.endsWith("Array") && checker.isArrayType(type)) {
      return { kind: "array", element: wrap(given[0]!), readonly: symbol.name !== "Array" };
    }
    const around = count === 0 ? [] : target.getOuterTypeParameters();
    const outer = around.map((parameter, index) => [sourceOf(parameter), wrap(given[index]!)] as const);
    return { ...named(symbol, given.slice(outer.length)), outer };
  }

  function signatureOf(signature: native.Signature): CheckerSignature {
    return {
      declaration: nodesOf([signature.declaration])[0],
      returns: wrap(signature.getReturnType()),
      parameters: () => checker.getTypeOfSymbol(signature.getParameters()).map(wrap),
    };
  }

  function anonymousShape(type: native.Type): TypeShape {
    const [signature] = type.getCallSignatures();
    return signature ? { kind: "function", ...signatureOf(signature) } : { kind: "object" };
  }

  function shapeOf(type: native.Type): TypeShape {
    const { flags } = type;
    if (flags & Flags.Any) return { kind: type === checker.getAnyType() ? "any" : "error" };
    if (flags & Flags.Unknown) return { kind: "unknown" };
    if (flags & Flags.EnumLike) {
      const symbol = type.getSymbol()!;
      if (!(symbol.flags & SymbolFlags.EnumMember)) return named(symbol);
      return { ...named(checker.getParentOfSymbol(symbol)), member: symbol.name };
    }
    if (type.isTypeReference()) return referenceShape(type);
    if (type.isClassOrInterface()) return named(type.getSymbol());
    if (flags & Flags.Object) return aliased(type) ?? anonymousShape(type);
    if (type.isLiteralType()) return { kind: "literal", value: type.value };
    const name = primitiveOf(flags, Flags);
    if (name && flags & (Flags.TemplateLiteral | Flags.StringMapping)) {
      return { kind: "primitive", name, only: checker.typeToString(type) };
    }
    if (name) return { kind: "primitive", name, only: flags & Flags.UniqueESSymbol ? sourceOf(type) : undefined };
    if (flags & Flags.UnionOrIntersection) {
      const members = (type as native.UnionOrIntersectionType).getTypes().map(wrap);
      return { kind: flags & Flags.Union ? "union" : "intersection", members };
    }
    if (flags & Flags.TypeParameter) return { kind: "parameter", declaration: sourceOf(type) };
    return { kind: "deferred", alias: aliased(type) };
  }

  function sourcesOf(type: native.Type): (ts.Node | undefined)[] {
    return type.isUnionType() || type.isIntersectionType() ? type.getTypes().flatMap(sourcesOf) : [sourceOf(type)];
  }

  return {
    shapeOf: (type) => shapeOf(unwrap(type)),
    aliasOf: (type) => aliased(unwrap(type)),
    sourcesOf: (type) => sourcesOf(unwrap(type)),
    propertyTypeOf(type, name) {
      const found = checker.getTypeOfPropertyOfType(unwrap(type), name);
      return found && wrap(found);
    },
    extrasOf(wrapped) {
      const type = unwrap(wrapped);
      return {
        indexes: type.getIndexInfos().map((info) => ({ key: wrap(info.keyType), value: wrap(info.valueType) })),
        hasMore:
          type.getConstructSignatures().length > 0 ||
          type.getCallSignatures().length > 1 ||
          type.getProperties().some(({ name }) => isMadeUpName(name)),
      };
    },
    staticTypeOf: (instance) => wrap(checker.getTypeOfSymbol(unwrap(instance).getSymbol()!)),
    constructSignaturesOf: (type) => unwrap(type).getConstructSignatures().map(signatureOf),
    typeArgumentsOf: (call) =>
      checker.getTypeArgumentsForResolvedSignature(checker.getResolvedSignature(remote(call))).map(wrap),
  };
}
