// Building, taking apart and naming types.
import type { NamedType, Type, TypeDeclaration, TypeMark } from "./declarations.js";
import type { Location } from "./location.js";

export const UNKNOWN: Type = { kind: "unknown" };
export const UNDEFINED: Type = { kind: "primitive", name: "undefined" };

/** The key of one of our own declarations. */
export function ours(name: string): string {
  return `hairspring#${name}`;
}

/** A declaration's type, with `unknown` for each type parameter. */
export function rawType(declaration: TypeDeclaration): NamedType {
  return { kind: "named", declaration, arguments: declaration.typeParameters.map(() => UNKNOWN) };
}

/** One of our interfaces, which the program may never mention. Matching goes by its key alone. */
export function ourInterface(name: string, location: Location): NamedType {
  const declaration: TypeDeclaration = {
    key: ours(name),
    name,
    qualifiedName: name,
    location,
    kind: "interface",
    external: true,
    abstract: false,
    annotations: [],
    typeParameters: [],
    base: undefined,
    mixins: [],
    supertypes: [],
    ownConstructor: undefined,
    methods: [],
    fields: [],
    enumMembers: new Map(),
    aliased: undefined,
    reference: { location, path: [name], placement: { kind: "unreachable", reason: "it is an interface" } },
  };
  return rawType(declaration);
}

/** The type arguments, if `type` is itself a declaration with one of these keys. */
export function argumentsOf(type: Type, ...keys: string[]): readonly Type[] | undefined {
  return type.kind === "named" && keys.includes(type.declaration.key) ? type.arguments : undefined;
}

/** `T` of `Promise<T>`. Other thenables are plain values. */
export function promised(type: Type): Type | undefined {
  return argumentsOf(type, "Promise")?.[0];
}

export function unionMembers(type: Type): readonly Type[] {
  return type.kind === "union" ? type.members.flatMap(unionMembers) : [type];
}

export function unionOf(members: readonly Type[]): Type {
  // A marked member stays whole and apart, or `Valid<A | B> | undefined` would lose its mark.
  const flatten = (type: Type): Type[] =>
    type.kind === "union" && !type.marks ? type.members.flatMap(flatten) : [type];
  const keyOf = (type: Type): string => typeKey(type) + (type.marks?.map(({ location }) => ` ${location.start}`) ?? "");
  const distinct = [...new Map(members.flatMap(flatten).map((member) => [keyOf(member), member])).values()];
  return distinct.length === 1 ? distinct[0]! : { kind: "union", members: distinct };
}

export function isNullish(type: Type): boolean {
  return type.kind === "primitive" && (type.name === "undefined" || type.name === "null" || type.name === "void");
}

/** The type without `null` and `undefined`, keeping its marks. */
export function withoutNullish(type: Type): Type {
  if (type.kind !== "union") return type;
  const [only, other] = type.members.filter((member) => !isNullish(member));
  if (only && !other) return withMarks(withoutNullish(only), type.marks);
  const rest = unionMembers(type).filter((member) => !isNullish(member));
  if (rest.length === 0) return type;
  return withMarks(rest.length === 1 ? rest[0]! : { kind: "union", members: rest }, type.marks);
}

/** For a marked copy, the type that it was copied from. */
const unmarked = new WeakMap<Type, Type>();

export function withMarks(type: Type, marks: readonly TypeMark[] | undefined): Type {
  if (!marks?.length) return type;
  const marked = { ...type, marks: [...marks, ...(type.marks ?? [])] };
  unmarked.set(marked, withoutMarks(type));
  return marked;
}

export function withoutMarks(type: Type): Type {
  return unmarked.get(type) ?? type;
}

/** A mark on the type, or on what is left of it without `null` and `undefined`. */
export function markOf(type: Type, name: TypeMark["name"]): TypeMark | undefined {
  return withoutNullish(type).marks?.find((mark) => mark.name === name);
}

/** Puts the arguments of `owner` in place of its type parameters. What does not change is returned as it is. */
export function substitute(type: Type, owner: NamedType): Type {
  if (owner.arguments.length === 0) return type;
  const one = (part: Type): Type => substitute(part, owner);
  const all = (parts: readonly Type[]): readonly Type[] => {
    const changed = parts.map(one);
    return changed.every((part, index) => part === parts[index]) ? parts : changed;
  };
  const marks = type.marks?.map((mark) => ({ ...mark, argument: mark.argument && one(mark.argument) }));
  const bare = withoutMarks(type);
  const replaced = (): Type => {
    switch (bare.kind) {
      case "parameter":
        if (bare.owner !== owner.declaration.key) return bare;
        return owner.arguments[owner.declaration.typeParameters.indexOf(bare.name)] ?? UNKNOWN;
      case "named": {
        const changed = all(bare.arguments);
        return changed === bare.arguments ? bare : { kind: "named", declaration: bare.declaration, arguments: changed };
      }
      case "array": {
        const element = one(bare.element);
        return element === bare.element ? bare : { kind: "array", element };
      }
      case "tuple":
      case "union":
      case "intersection": {
        const members = all(bare.members);
        return members === bare.members ? bare : { kind: bare.kind, members };
      }
      default:
        return bare;
    }
  };
  return withMarks(replaced(), marks);
}

const NAMELESS_DEPTH = 2;

function print(type: Type, nameOf: (declaration: TypeDeclaration) => string, sorted: boolean, depth = 0): string {
  const part = (inner: Type): string => print(inner, nameOf, sorted, depth);
  const deeper = (inner: Type): string => print(inner, nameOf, sorted, depth + 1);
  const grouped = (inner: Type): string =>
    ["union", "intersection", "function"].includes(inner.kind) ? `(${part(inner)})` : part(inner);
  const joined = (texts: string[], separator: string): string => (sorted ? texts.sort() : texts).join(separator);
  switch (type.kind) {
    case "named":
      return nameOf(type.declaration) + (type.arguments.length > 0 ? `<${type.arguments.map(part).join(", ")}>` : "");
    case "primitive":
    case "parameter":
      return type.name;
    case "literal":
      return typeof type.value === "bigint" ? `${type.value}n` : JSON.stringify(type.value);
    case "array":
      return `${grouped(type.element)}[]`;
    case "tuple":
      return `[${type.members.map(part).join(", ")}]`;
    case "union":
      return joined(unionMembers(type).map(grouped), " | ");
    case "intersection":
      return joined(type.members.map(grouped), " & ");
    case "function":
      if (depth >= NAMELESS_DEPTH) return "(...) => ...";
      return `(${type.parameters.map((parameter) => deeper(parameter.type)).join(", ")}) => ${deeper(type.returns)}`;
    case "object": {
      if (depth >= NAMELESS_DEPTH) return "{ ... }";
      // A class as a value. Spelled out, the statics of one of Node's would fill pages.
      const instance = type.fields.find((field) => field.name === "prototype")?.type;
      if (instance?.kind === "named") return `typeof ${nameOf(instance.declaration)}`;
      const fields = type.fields.map((field) => `${field.name}${field.optional ? "?" : ""}: ${deeper(field.type)}`);
      return fields.length > 0 ? `{ ${joined(fields, "; ")} }` : "{}";
    }
    case "unresolved":
      return type.text;
    default:
      return type.kind;
  }
}

/** As a user would write it. */
export function displayType(type: Type): string {
  return print(type, (declaration) => declaration.name, false);
}

/** The same text for the same type, in every build. Published libraries hold these in their lookups. */
export function typeKey(type: Type): string {
  return print(type, (declaration) => declaration.key, true);
}
