// Reads types from what is written. The checker would see through marks and lose aliases, and is slow to ask.
import type ts from "typescript";
import { typeOfAnnotation } from "../model/annotation-types.js";
import type { AnnotationDefinition, NamedType, PrimitiveName, Type, TypeMark } from "../model/declarations.js";
import { once } from "../model/once.js";
import { UNDEFINED, UNKNOWN, argumentsOf, ours, substitute, unionOf, withMarks } from "../model/types.js";
import { ALIAS, annotationDefinition } from "./annotation-definitions.js";
import { readSignature } from "./members.js";
import type { Reader } from "./reader.js";
import { hidesSignature, remainderOf } from "./remainders.js";
import { namesTypeParameter } from "./type-parameters.js";

export const MARK_NAMES: readonly TypeMark["name"][] = ["Qualified", "Value", "Valid", "Checked"];

const PRIMITIVES: Readonly<Record<string, PrimitiveName>> = {
  StringKeyword: "string",
  NumberKeyword: "number",
  BooleanKeyword: "boolean",
  BigIntKeyword: "bigint",
  SymbolKeyword: "symbol",
  VoidKeyword: "void",
  UndefinedKeyword: "undefined",
  NeverKeyword: "never",
  ObjectKeyword: "object",
};
/** The kinds of syntax that spell a type out, whose alias is a type of its own. */
export const OWN_TYPES = new Set(["TypeLiteral", "FunctionType", "ConstructorType", "MappedType"]);
const COMPUTED = new Set([
  "ConditionalType",
  "IndexedAccessType",
  "TemplateLiteralType",
  "TypeQuery",
  "IntrinsicKeyword",
]);

/** Is, or is a union or intersection with, an object or function type that has no name. */
function holdsNameless(type: Type): boolean {
  if (type.kind === "union" || type.kind === "intersection") return type.members.some(holdsNameless);
  return type.kind === "object" || type.kind === "function";
}

export function createWrittenTypes(reader: Reader): Pick<Reader, "writtenType" | "aliasType"> {
  const { program, syntax } = reader;
  const known = new Map<ts.Node, Type>();
  const expanding = new Set<ts.Node>();

  function checked(node: ts.Node): Type {
    const type = reader.checkedType(program.typeAt(node));
    const hidesParts = type.kind === "object" || (type.kind === "primitive" && type.only !== undefined);
    return hidesParts && namesTypeParameter(reader, node) ? { ...type, deferred: true } : type;
  }

  /** The annotation in `typeof Get`, also under another name. */
  function queriedAnnotation(node: ts.Node): AnnotationDefinition | undefined {
    if (!syntax.is(node, "TypeQuery")) return undefined;
    const definition = annotationDefinition(reader, program.declarationsOf(syntax.lastName(node.exprName)));
    const [meant] = definition?.madeBy?.key === ALIAS ? definition.madeBy.arguments : [];
    if (meant?.kind === "annotation")
      return meant.annotation.arguments.length === 0 ? meant.annotation.definition : undefined;
    return definition?.erased ? definition : undefined;
  }

  /** Whether a generic alias computes with its parameters, so that substitution cannot give its result. */
  function computes(node: ts.Node): boolean {
    const kind = syntax.kindOf(node);
    if (OWN_TYPES.has(kind)) return false;
    if (COMPUTED.has(kind)) return !queriedAnnotation(node);
    if (syntax.is(node, "TypeOperator") && syntax.tokenName(node.operator) === "KeyOfKeyword") return true;
    return node.forEachChild(computes) ?? false;
  }

  function aliasType(alias: ts.TypeAliasDeclaration, typeArguments: readonly Type[]): Type | undefined {
    const own: NamedType = { kind: "named", declaration: reader.typeDeclaration([alias])!, arguments: typeArguments };
    if (OWN_TYPES.has(syntax.kindOf(alias.type)) || expanding.has(alias)) return own;
    if (typeArguments.length > 0 && computes(alias.type)) return undefined;
    expanding.add(alias);
    const target = writtenType(alias.type);
    expanding.delete(alias);
    return holdsNameless(target) && !target.marks ? own : substitute(target, own);
  }

  /** As `computes`, or uses a generic type, which may be an alias that does. */
  function mayCompute(node: ts.Node): boolean {
    const isGeneric = (part: ts.Node): boolean =>
      (syntax.is(part, "TypeReference") && part.typeArguments !== undefined) || (part.forEachChild(isGeneric) ?? false);
    return computes(node) || isGeneric(node);
  }

  function argumentsFor(use: ts.Node, declarations: readonly ts.Node[], written: readonly ts.Node[]): Type[] {
    const typeArguments = written.map(writtenType);
    const declaration = reader.typeDeclaration(declarations)!;
    const generic = declarations.find((node) => (node as ts.InterfaceDeclaration).typeParameters);
    const parameters = [...((generic as ts.InterfaceDeclaration | undefined)?.typeParameters ?? [])];
    for (const parameter of parameters.slice(typeArguments.length)) {
      const fallback = syntax.defaultOf(parameter);
      const owner: NamedType = { kind: "named", declaration, arguments: [...typeArguments, UNKNOWN] };
      // Only the checker knows what a default makes of the arguments before it.
      const computed = fallback && typeArguments.length > 0 && mayCompute(fallback) && checked(use);
      const given = computed && argumentsOf(computed, declaration.key)?.[typeArguments.length];
      typeArguments.push(given || (fallback ? substitute(writtenType(fallback), owner) : UNKNOWN));
    }
    return typeArguments;
  }

  function referenceType(node: ts.Node, name: ts.Node, written: readonly ts.Node[]): Type {
    const declarations = program.declarationsOf(syntax.lastName(name));
    const [first] = declarations;
    if (!first) return { kind: "unresolved", text: syntax.textOf(node) };
    if (syntax.is(first, "TypeParameter")) return reader.parameterType(first);
    const declaration = reader.typeDeclaration(declarations);
    if (!declaration) return checked(node);
    const typeArguments = argumentsFor(node, declarations, written);
    const [inner = UNKNOWN, argument] = typeArguments;
    const mark = MARK_NAMES.find((candidate) => declaration.key === ours(candidate));
    if (mark) return withMarks(inner, [{ name: mark, argument, location: syntax.locate(node) }]);
    if (declaration.key === "Array" || declaration.key === "ReadonlyArray") {
      return { kind: "array", element: inner, readonly: declaration.key !== "Array" };
    }
    const alias = declarations.find((candidate) => syntax.is(candidate, "TypeAliasDeclaration"));
    if (alias) return aliasType(alias, typeArguments) ?? checked(node);
    return { kind: "named", declaration, arguments: typeArguments };
  }

  function literalType(node: ts.LiteralTypeNode): Type {
    const constant = reader.constant(node.literal as ts.Expression);
    if (constant.kind !== "primitive" || constant.value === undefined) return checked(node);
    return constant.value === null ? { kind: "primitive", name: "null" } : { kind: "literal", value: constant.value };
  }

  function objectType(node: ts.TypeLiteralNode): Type {
    const fields = once(() =>
      [...node.members]
        .filter((member) => syntax.is(member, "PropertySignature", "MethodSignature"))
        .map((member) => ({
          name: syntax.nameOf(member),
          type: syntax.is(member, "PropertySignature") && member.type ? writtenType(member.type) : checked(member),
          optional: syntax.hasQuestionMark(member),
        })),
    );
    const signatures = [...node.members].filter((member) => syntax.is(member, "IndexSignature"));
    const isShown = (member: ts.Node): boolean =>
      syntax.is(member, "IndexSignature") ||
      (syntax.is(member, "PropertySignature", "MethodSignature") && !syntax.is(member.name, "ComputedPropertyName"));
    return {
      kind: "object",
      get fields() {
        return fields();
      },
      get indexed() {
        return signatures[0] && typeOrUnknown(signatures[0].type);
      },
      get indexes() {
        return signatures.map(({ parameters: [key], type }) => ({
          key: typeOrUnknown(key?.type),
          value: typeOrUnknown(type),
        }));
      },
      remainder: node.members.every(isShown) ? undefined : remainderOf(reader, node),
    };
  }

  /** What the member holds at each of its places, with its marks; `undefined` for a spread of another tuple. */
  function tupleMember(element: ts.Node): Type | undefined {
    const [kind, { dotDotDotToken, questionToken }] = [syntax.kindOf(element), element as ts.NamedTupleMember];
    const isNamed = kind === "NamedTupleMember";
    const [isRest, isOptional] = isNamed
      ? [dotDotDotToken, questionToken]
      : [kind === "RestType", kind === "OptionalType"];
    const type = writtenType(isRest || isOptional ? (element as ts.RestTypeNode).type : element);
    if (isRest) return type.kind === "array" ? type.element : undefined;
    return isOptional ? unionOf([type, UNDEFINED]) : type;
  }

  function tupleType(node: ts.Node, members: readonly Type[]): Type {
    const shape = program.shapeOf(program.typeAt(node));
    return { kind: "tuple", members, remainder: shape.kind === "tuple" ? shape.form : remainderOf(reader, node) };
  }

  /** Source in the middle of an edit may lack a type that the grammar requires. */
  function typeOrUnknown(node: ts.Node | undefined): Type {
    return node ? writtenType(node) : UNKNOWN;
  }

  function read(node: ts.Node): Type {
    const kind = syntax.kindOf(node);
    const primitive = PRIMITIVES[kind];
    if (primitive) return { kind: "primitive", name: primitive };
    if (kind === "AnyKeyword") return { kind: "any" };
    if (kind === "UnknownKeyword") return { kind: "unknown" };
    if (syntax.is(node, "TypeReference")) return referenceType(node, node.typeName, [...(node.typeArguments ?? [])]);
    if (syntax.is(node, "ImportType") && node.qualifier && !node.isTypeOf) {
      return referenceType(node, node.qualifier, [...(node.typeArguments ?? [])]);
    }
    if (syntax.is(node, "ExpressionWithTypeArguments") && syntax.dottedNames(node.expression)) {
      return referenceType(node, node.expression, [...(node.typeArguments ?? [])]);
    }
    if (syntax.is(node, "ParenthesizedType", "NamedTupleMember")) return writtenType(node.type);
    if (syntax.is(node, "TypeOperator") && syntax.tokenName(node.operator) === "ReadonlyKeyword") {
      const inner = writtenType(node.type);
      if (inner.kind === "array") return { ...inner, readonly: true };
      return inner.kind === "tuple" ? tupleType(node, inner.members) : inner;
    }
    if (syntax.is(node, "ArrayType")) return { kind: "array", element: writtenType(node.elementType) };
    if (syntax.is(node, "TupleType")) {
      const members = [...node.elements].map(tupleMember);
      if (!members.every((member) => member !== undefined)) return reader.checkedType(program.typeAt(node));
      const isPlain = (element: ts.Node): boolean =>
        syntax.is(element, "NamedTupleMember")
          ? !element.dotDotDotToken && !element.questionToken
          : !["OptionalType", "RestType"].includes(syntax.kindOf(element));
      return node.elements.every(isPlain) ? { kind: "tuple", members } : tupleType(node, members);
    }
    if (syntax.is(node, "UnionType")) return unionOf([...node.types].map(writtenType));
    if (syntax.is(node, "IntersectionType")) return { kind: "intersection", members: [...node.types].map(writtenType) };
    if (syntax.is(node, "LiteralType")) return literalType(node);
    const annotation = queriedAnnotation(node);
    if (annotation) return typeOfAnnotation(annotation);
    if (syntax.is(node, "TypeLiteral")) return objectType(node);
    if (syntax.is(node, "FunctionType")) {
      const remainder = hidesSignature(reader, node) ? remainderOf(reader, node) : undefined;
      return Object.assign(readSignature(reader, node), { kind: "function" as const, remainder });
    }
    return checked(node);
  }

  function writtenType(node: ts.Node): Type {
    let type = known.get(node);
    if (!type) {
      known.set(node, (type = read(node)));
      reader.origins.note(type, () => program.typeAt(node));
    }
    return type;
  }

  return { writtenType, aliasType };
}
