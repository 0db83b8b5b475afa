// Building types, taking them apart and filling in their arguments.
import type { NamedType, Parameter, Type, TypeDeclaration, TypeMark } from "./declarations.js";
import { groupBy } from "./groups.js";
import type { Location } from "./location.js";
import { once } from "./once.js";
import { exactKey, typeKey } from "./type-text.js";

export { displayType, typeKey } from "./type-text.js";

export const UNKNOWN: Type = { kind: "unknown" };
export const UNDEFINED: Type = { kind: "primitive", name: "undefined" };

/** The platform's aliases that show some or all members of their first argument. */
export const VIEWS: readonly string[] = ["Pick", "Omit", "Readonly"];

/** The key of one of our own declarations. */
export function ours(name: string): string {
  return `hairspring#${name}`;
}

/** A declaration's type, with an open `unknown` for each type parameter. */
export function rawType(declaration: TypeDeclaration): NamedType {
  const open = declaration.typeParameters.map((_, index): Type => {
    const bound = once(() => {
      const written = declaration.bounds?.[index];
      // Plain `unknown` for the parameters in a bound, since `T extends Comparable<T>` would never end.
      return written && substitute(written, { declaration, arguments: open.map(() => UNKNOWN) });
    });
    return { kind: "unknown", bound };
  });
  return { kind: "named", declaration, arguments: open };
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

/** Two parts of one enum or primitive as one type; `undefined` for any other types. */
function merged(a: Type, b: Type): Type | undefined {
  if ((a.kind !== "named" && a.kind !== "primitive") || b.kind !== a.kind || !(a.only ?? b.only)) return undefined;
  if (!a.only || !b.only) return a.only ? b : a;
  return narrowed(a, [...a.only, ...b.only]);
}

/** An enum or a primitive with only some of its values. */
export function narrowed(type: Extract<Type, { kind: "named" | "primitive" }>, values: readonly string[]): Type {
  const isWhole =
    type.kind === "named" && [...type.declaration.enumMembers.keys()].every((name) => values.includes(name));
  return { ...type, only: isWhole ? undefined : [...new Set(values)].sort() };
}

export function unionOf(members: readonly Type[]): Type {
  // A marked member stays whole and apart, or `Valid<A | B> | undefined` would lose its mark.
  const flatten = (type: Type): Type[] =>
    type.kind === "union" && !type.marks ? type.members.flatMap(flatten) : [type];
  const keyOf = (type: Type): string => typeKey(type) + (type.marks?.map(({ location }) => ` ${location.start}`) ?? "");
  const distinct = [...groupBy(members.flatMap(flatten), keyOf).values()].flatMap((alike) => {
    if (alike.length === 1) return alike;
    const whole = alike.reduce<Type | undefined>(
      (sum, member) => sum && (merged(sum, member) ?? (exactKey(sum) === exactKey(member) ? member : undefined)),
      alike[0],
    );
    return whole ?? [...new Map(alike.map((member) => [exactKey(member), member])).values()];
  });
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

/** A view of `source` with one property replaced, which leaves the reader's other lazy properties unread. */
export function overlay<T extends object, K extends keyof T>(source: T, key: K, compute: () => T[K]): T {
  let value: T[K] | undefined;
  return Object.create(source, { [key]: { get: () => (value ??= compute()), enumerable: true } }) as T;
}

/** The types that a type is made of, one level down. Those of a declaration are not among them. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "named":
      return type.outer ? [...type.arguments, ...type.outer.map((each) => each.type)] : type.arguments;
    case "array":
      return [type.element];
    case "function":
      return [...type.parameters.map((parameter) => parameter.type), type.returns];
    case "object":
      return [
        ...type.fields.map((field) => field.type),
        ...(type.indexes ?? []).flatMap(({ key, value }) => [key, value]),
      ];
    default:
      return "members" in type ? type.members : [];
  }
}

/** Types without a name can be endless, and each part of one may be a question to the checker. */
const MOST_PARTS = 200;

/** Whether the type or a part of it passes the test; `undefined` where it is too large to tell. */
export function holds(type: Type, test: (part: Type) => boolean): boolean | undefined {
  const parts = new Set([type]);
  for (const part of parts) {
    if (test(part)) return true;
    if (parts.size > MOST_PARTS) return undefined;
    for (const inner of partsOf(part)) parts.add(inner);
  }
  return false;
}

const substitutable = new WeakMap<Type, boolean>();

/** Whether a substitution may change it. None fills in the type parameters of a signature. */
function isSubstitutable(type: Type): boolean {
  const isParameter = (part: Type | undefined): boolean => part?.kind === "parameter" && part.owner !== "";
  const isOpen = (part: Type): boolean =>
    isParameter(part) || !!part.deferred || !!part.marks?.some(({ argument }) => isParameter(argument));
  if (!substitutable.has(type)) substitutable.set(type, holds(type, isOpen) ?? true);
  return substitutable.get(type)!;
}

/** What gives type parameters their arguments: a named type, or the call of a function that declares a class. */
type Owner = Pick<NamedType, "arguments" | "outer"> & { readonly declaration?: TypeDeclaration };

export function hasArguments(type: Owner): boolean {
  return type.arguments.length > 0 || type.outer !== undefined;
}

/** Parameters as `owner` has them. */
export function parametersIn(parameters: readonly Parameter[], owner: Owner): readonly Parameter[] {
  return parameters.map((parameter) => overlay(parameter, "type", () => substitute(parameter.type, owner)));
}

function substituteWithin(type: Extract<Type, { kind: "object" | "function" }>, owner: Owner): Type {
  const one = (part: Type): Type => substitute(part, owner);
  const shared = { remainder: type.remainder, template: type.template ?? type, deferred: type.deferred };
  if (type.kind === "function") {
    return {
      ...shared,
      kind: "function",
      parameters: parametersIn(type.parameters, owner),
      returns: one(type.returns),
    };
  }
  // Lazily, since it may contain itself.
  const fields = once(() => type.fields.map((field) => ({ ...field, type: one(field.type) })));
  const indexes = once(() => (type.indexes ?? []).map(({ key, value }) => ({ key: one(key), value: one(value) })));
  return {
    ...shared,
    kind: "object",
    get fields() {
      return fields();
    },
    get indexes() {
      return indexes();
    },
    get indexed() {
      return type.indexed && one(type.indexed);
    },
  };
}

/**
 * Puts the arguments of `owner` in place of its type parameters, which no checker offers to do for an `implements`
 * clause. What does not change is returned as it is, so that the checker can still be asked about it.
 */
export function substitute(type: Type, owner: Owner): Type {
  if (!hasArguments(owner)) return type;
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
        if (bare.owner === owner.declaration?.key) {
          return owner.arguments[owner.declaration.typeParameters.indexOf(bare.name)] ?? UNKNOWN;
        }
        return owner.outer?.find((each) => each.owner === bare.owner && each.name === bare.name)?.type ?? bare;
      case "named": {
        const changed = all(bare.arguments);
        if (changed === bare.arguments && !bare.outer) return bare;
        return { ...bare, arguments: changed, outer: bare.outer?.map((each) => ({ ...each, type: one(each.type) })) };
      }
      case "array": {
        const element = one(bare.element);
        return element === bare.element ? bare : { ...bare, element };
      }
      case "tuple":
      case "union":
      case "intersection": {
        const members = all(bare.members);
        return members === bare.members ? bare : { ...bare, members };
      }
      case "object":
      case "function":
        return isSubstitutable(bare) ? substituteWithin(bare, owner) : bare;
      default:
        return bare;
    }
  };
  return withMarks(replaced(), marks);
}
