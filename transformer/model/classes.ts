// What a type inherits.
import type {
  Constructor,
  Field,
  Method,
  NamedType,
  Parameter,
  Signature,
  Type,
  TypeDeclaration,
} from "./declarations.js";
import { exactKey } from "./type-text.js";
import { hasArguments, holds, overlay, parametersIn, rawType, substitute, typeKey, withMarks } from "./types.js";

const supertypeCache = new WeakMap<Type, readonly NamedType[]>();

/** The type itself and all that it extends or implements, transitively and with type arguments filled in. */
export function supertypesOf(type: Type): readonly NamedType[] {
  const cached = supertypeCache.get(type);
  if (cached) return cached;
  const found = new Set<string>();
  const all: NamedType[] = [];
  const pending: { type: Type; through: readonly string[] }[] = [{ type, through: [] }];
  for (const { type: current, through } of pending) {
    if (current.kind === "intersection") pending.push(...current.members.map((member) => ({ type: member, through })));
    // `through` ends the search in a hierarchy that loops, which is a type error and must not hang the build.
    if (current.kind !== "named" || through.includes(current.declaration.key)) continue;
    const key = typeKey(current);
    if (found.has(key) && all.some((other) => typeKey(other) === key && exactKey(other) === exactKey(current)))
      continue;
    found.add(key);
    all.push(current);
    for (const supertype of current.declaration.supertypes) {
      pending.push({ type: substitute(supertype, current), through: [...through, current.declaration.key] });
    }
  }
  supertypeCache.set(type, all);
  return all;
}

/** A class, or one of the platform's, which are declared as interfaces. */
export function isClassType(type: Type): type is NamedType {
  if (type.kind !== "named") return false;
  const { kind, key } = type.declaration;
  return (
    kind === "class" ||
    (kind === "interface" && !key.includes("#") && type.declaration.reference.placement.kind === "global")
  );
}

/** The supertype with this key, such as `FactoryBean<Codec>` for "hairspring#FactoryBean". */
export function supertypeOf(type: Type, key: string): NamedType | undefined {
  return supertypesOf(type).find((supertype) => supertype.declaration.key === key);
}

/**
 * The types whose members an instance has, most derived first: a class and its base classes, or an interface
 * and those that it extends.
 */
export function lineageOf(type: Type): readonly NamedType[] {
  if (type.kind === "intersection") return type.members.flatMap(lineageOf);
  if (type.kind !== "named") return [];
  if (type.declaration.kind !== "class") return supertypesOf(type);
  const lineage: NamedType[] = [];
  for (let current: NamedType | undefined = type; current;) {
    const owner: NamedType = current;
    if (lineage.some((seen) => seen.declaration === owner.declaration)) break;
    const { base, mixins } = owner.declaration;
    lineage.push(owner, ...mixins.map((mixin) => substitute(mixin, owner) as NamedType));
    current = base && (substitute(base, owner) as NamedType);
  }
  return lineage;
}

/** A method as `owner` has it, with type arguments filled in. */
export function methodIn(method: Method, owner: NamedType): Method {
  if (!hasArguments(owner)) return method;
  const withParameters = overlay(method, "parameters", () => parametersIn(method.parameters, owner));
  return overlay(withParameters, "returns", () => substitute(method.returns, owner));
}

function fieldIn(field: Field, owner: NamedType): Field {
  return !hasArguments(owner) ? field : overlay(field, "type", () => substitute(field.type, owner));
}

/** `substituted`, unless that is computed from a type parameter: then the checker's answer, with the written marks. */
function evaluated(substituted: Type, checked: () => Type | undefined): Type {
  const answer = holds(substituted, (part) => !!part.deferred) && checked();
  return answer ? withMarks(answer, substituted.marks) : substituted;
}

function evaluatedParameters(
  parameters: readonly Parameter[],
  checked: () => readonly Type[] | undefined,
): Parameter[] {
  return parameters.map((parameter, index) =>
    overlay(parameter, "type", () => evaluated(parameter.type, () => checked()?.[index])),
  );
}

/** The class to ask for what `owner`'s members come to in `type`. The checker has only that class's own arguments. */
function heirOf(type: Type, owner: NamedType): TypeDeclaration | undefined {
  return type.kind === "named" && !hasArguments(type) && hasArguments(owner) ? type.declaration : undefined;
}

function checkedField(field: Field, type: Type, owner: NamedType): Field {
  const heir = heirOf(type, owner);
  return heir ? overlay(field, "type", () => evaluated(field.type, () => heir.checkedMember?.(field.name))) : field;
}

function checkedMethod(method: Method, type: Type, owner: NamedType): Method {
  const heir = heirOf(type, owner);
  if (!heir) return method;
  const signature = (): Signature | undefined => {
    const checked = method.overloads.length === 0 ? heir.checkedMember?.(method.name) : undefined;
    return checked?.kind === "function" ? checked : undefined;
  };
  const withParameters = overlay(method, "parameters", () =>
    evaluatedParameters(method.parameters, () => signature()?.parameters.map((parameter) => parameter.type)),
  );
  return overlay(withParameters, "returns", () => evaluated(method.returns, () => signature()?.returns));
}

/** A member, and the declarations in base types that it overrides, nearest first. */
export interface Inherited<Member> {
  readonly member: Member;
  readonly overridden: readonly Member[];
}

function effectiveMembers<Member extends Method | Field>(
  type: Type,
  membersOf: (owner: NamedType) => readonly Member[],
): readonly Inherited<Member>[] {
  const byName = new Map<string, Inherited<Member>>();
  for (const owner of lineageOf(type).toReversed()) {
    for (const member of membersOf(owner)) {
      const ownerKey = member.visibility === "#private" ? owner.declaration.key : "";
      const slot = `${member.static ? "static" : ""} ${ownerKey} ${member.name}`;
      const earlier = byName.get(slot);
      byName.set(slot, { member, overridden: earlier ? [earlier.member, ...earlier.overridden] : [] });
    }
  }
  return [...byName.values()];
}

const methodCache = new WeakMap<Type, readonly Inherited<Method>[]>();

/** Every method, static ones too, base class first; an override stands in the place of what it overrides. */
export function methodsOf(type: Type): readonly Inherited<Method>[] {
  let methods = methodCache.get(type);
  if (!methods) {
    methods = effectiveMembers(type, (owner) =>
      owner.declaration.methods.map((method) => checkedMethod(methodIn(method, owner), type, owner)),
    );
    methodCache.set(type, methods);
  }
  return methods;
}

/** As `methodsOf`, for fields and accessors. */
export function fieldsOf(type: Type): readonly Inherited<Field>[] {
  return effectiveMembers(type, (owner) =>
    owner.declaration.fields.map((field) => checkedField(fieldIn(field, owner), type, owner)),
  );
}

export function instanceMethod(type: Type, name: string): Method | undefined {
  return methodsOf(type).find(({ member }) => member.name === name && !member.static)?.member;
}

/** `(...args: any[])`, which says nothing of what it takes. */
export function takesAnything([first]: readonly Parameter[]): boolean {
  return !!first?.rest && first.type.kind === "array" && ["any", "unknown"].includes(first.type.element.kind);
}

/** Whether one of the overloads takes just what the base class takes, and so is there to pass that on. */
function repeatsBase({ overloads = [] }: Constructor, owner: NamedType): boolean {
  const outline = (parameters: readonly Parameter[]): string => parameters.map(({ type }) => typeKey(type)).join();
  const inherited = lineageOf(owner)
    .slice(1)
    .map(({ declaration }) => declaration.ownConstructor)
    .find(Boolean);
  return !!inherited?.parameters.length && overloads.some((each) => outline(each) === outline(inherited.parameters));
}

/** The constructor that `new` runs, own or inherited; `undefined` where no class declares one. */
export function constructorOf(type: NamedType): Constructor | undefined {
  for (const owner of lineageOf(type)) {
    const found = owner.declaration.ownConstructor;
    // A mixin's `(...args: any[])` only passes its arguments on.
    if (!found || (takesAnything(found.parameters) && (!found.overloads || repeatsBase(found, owner)))) continue;
    if (!hasArguments(owner)) return found;
    const heir = found.overloads ? undefined : heirOf(type, owner);
    const withOverloads = overlay(found, "overloads", () => found.overloads?.map((each) => parametersIn(each, owner)));
    return overlay(withOverloads, "parameters", () =>
      evaluatedParameters(parametersIn(found.parameters, owner), () => heir?.checkedParameters?.()),
    );
  }
  return undefined;
}

/** The lists of parameters that a constructor may be called with, in the order in which they are tried. */
export function signaturesOf({ parameters, overloads = [] }: Constructor): (readonly Parameter[])[] {
  return overloads.length > 0 && takesAnything(parameters) ? [...overloads] : [parameters, ...overloads];
}

/** The name by which generated code reaches a member: for a `#private` one, the accessor that its class is given. */
export function accessName(member: Method | Field): string {
  const { name, owner, visibility } = member;
  if (visibility !== "#private") return name;
  // A base class of the same name may have a member of the same name, whose accessor must not be overridden.
  const namesakes = lineageOf(rawType(owner))
    .slice(1)
    .filter(({ declaration }) => declaration.name === owner.name)
    .filter(({ declaration: { methods, fields } }) =>
      [...methods, ...fields].some((each) => each.name === name && each.annotations.length > 0),
    );
  return `__hairspring_${owner.name}${"$".repeat(namesakes.length)}_${name.slice(1)}`;
}
