import type ts from "typescript";
import type { CheckerSignature, CheckerType, NamedShape, TypeQuestions, TypeShape } from "./port.js";
import { primitiveOf, tupleForm } from "./primitives.js";
import { isMadeUpName } from "./properties.js";

export const wrap = (type: ts.Type): CheckerType => type as unknown as CheckerType;
export const unwrap = (type: CheckerType): ts.Type => type as unknown as ts.Type;

/** Answers the port's questions about types with a classic checker. */
export function classicShapes(compiler: typeof ts, checker: ts.TypeChecker): TypeQuestions {
  const { TypeFlags: Flags, ObjectFlags, SymbolFlags } = compiler;

  function named(symbol: ts.Symbol, typeArguments: readonly ts.Type[] = []): NamedShape {
    return { kind: "named", declarations: symbol.declarations ?? [], arguments: typeArguments.map(wrap) };
  }

  function aliased(type: ts.Type): NamedShape | undefined {
    return type.aliasSymbol && named(type.aliasSymbol, type.aliasTypeArguments);
  }

  function signatureOf(signature: ts.Signature): CheckerSignature {
    return {
      declaration: signature.declaration,
      returns: wrap(signature.getReturnType()),
      parameters: () => signature.getParameters().map((parameter) => wrap(checker.getTypeOfSymbol(parameter))),
    };
  }

  function enumShape({ symbol }: ts.Type): TypeShape {
    const member = symbol.flags & SymbolFlags.EnumMember ? (symbol.valueDeclaration as ts.EnumMember) : undefined;
    const whole = member && checker.getSymbolAtLocation(member.parent.name);
    return { ...named(whole ?? symbol), member: whole && symbol.name };
  }

  function objectShape(type: ts.ObjectType): TypeShape {
    if (type.objectFlags & ObjectFlags.Reference) {
      const { target } = type as ts.TypeReference;
      const given = checker.getTypeArguments(type as ts.TypeReference).slice(0, target.typeParameters?.length ?? 0);
      if (checker.isArrayType(type)) {
        return { kind: "array", element: wrap(given[0]!), readonly: type.symbol.name !== "Array" };
      }
      if (checker.isTupleType(type)) {
        return {
          kind: "tuple",
          members: given.map(wrap),
          form: tupleForm(target as ts.TupleType, compiler.ElementFlags),
        };
      }
      const outer = (target.outerTypeParameters ?? []).map(
        (parameter, index) => [parameter.symbol?.declarations?.[0], wrap(given[index]!)] as const,
      );
      return { ...named(type.symbol, given.slice(outer.length)), outer };
    }
    if (type.objectFlags & ObjectFlags.ClassOrInterface) return named(type.symbol);
    if (type.aliasSymbol) return named(type.aliasSymbol, type.aliasTypeArguments);
    const [signature] = type.getCallSignatures();
    return signature ? { kind: "function", ...signatureOf(signature) } : { kind: "object" };
  }

  function shapeOf(type: ts.Type): TypeShape {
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
    if (name && flags & (Flags.TemplateLiteral | Flags.StringMapping)) {
      return { kind: "primitive", name, only: checker.typeToString(type) };
    }
    if (name)
      return {
        kind: "primitive",
        name,
        only: flags & Flags.UniqueESSymbol ? type.symbol.declarations?.[0] : undefined,
      };
    if (flags & Flags.UnionOrIntersection) {
      const members = (type as ts.UnionOrIntersectionType).types.map(wrap);
      return { kind: flags & Flags.Union ? "union" : "intersection", members };
    }
    if (flags & Flags.TypeParameter) return { kind: "parameter", declaration: type.getSymbol()?.declarations?.[0] };
    return { kind: "deferred", alias: aliased(type) };
  }

  function sourcesOf(type: ts.Type): (ts.Node | undefined)[] {
    return type.isUnionOrIntersection() ? type.types.flatMap(sourcesOf) : [type.getSymbol()?.declarations?.[0]];
  }

  return {
    shapeOf: (type) => shapeOf(unwrap(type)),
    aliasOf: (type) => aliased(unwrap(type)),
    sourcesOf: (type) => sourcesOf(unwrap(type)),
    propertyTypeOf(type, name) {
      const property = checker.getPropertyOfType(unwrap(type), name);
      return property && wrap(checker.getTypeOfSymbol(property));
    },
    extrasOf(wrapped) {
      const type = unwrap(wrapped);
      return {
        indexes: checker.getIndexInfosOfType(type).map((info) => ({ key: wrap(info.keyType), value: wrap(info.type) })),
        hasMore:
          type.getConstructSignatures().length > 0 ||
          type.getCallSignatures().length > 1 ||
          type.getProperties().some(({ name }) => isMadeUpName(name)),
      };
    },
    staticTypeOf: (instance) => wrap(checker.getTypeOfSymbol(unwrap(instance).symbol)),
    constructSignaturesOf: (type) => unwrap(type).getConstructSignatures().map(signatureOf),
    typeArgumentsOf(call) {
      const signature = checker.getResolvedSignature(call);
      return ((signature && checker.getTypeArgumentsForResolvedSignature(signature)) ?? []).map(wrap);
    },
  };
}
