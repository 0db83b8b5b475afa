// What a type inherits.
import type { Constructor, Field, Method, NamedType, Parameter, Type } from "./declarations.js";
import { substitute, typeKey } from "./types.js";

const supertypeCache = new WeakMap<Type, readonly NamedType[]>();

/** The type itself and all that it extends or implements, transitively and with type arguments filled in. */
export function supertypesOf(type: Type): readonly NamedType[] {
  const cached = supertypeCache.get(type);
  if (cached) return cached;
  const found = new Map<string, NamedType>();
  const pending: { type: Type; through: readonly string[] }[] = [{ type, through: [] }];
  for (const { type: current, through } of pending) {
    if (current.kind === "intersection") pending.push(...current.members.map((member) => ({ type: member, through })));
    // `through` ends the search in a hierarchy that loops, which is a type error and must not hang the build.
    if (current.kind !== "named" || through.includes(current.declaration.key)) continue;
    const key = typeKey(current);
    if (found.has(key)) continue;
    found.set(key, current);
    for (const supertype of current.declaration.supertypes) {
      pending.push({ type: substitute(supertype, current), through: [...through, current.declaration.key] });
    }
  }
  const all = [...found.values()];
  supertypeCache.set(type, all);
  return all;
}

/** A class, or one of the platform's, which are declared as interfaces. */
export function isClassType(type: Type): type is NamedType {
  if (type.kind !== "named") return false;
  const { kind, key } = type.declaration;
  return kind === "class" || (kind === "interface" && !key.includes("#"));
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

function parametersIn(parameters: readonly Parameter[], owner: NamedType): readonly Parameter[] {
  return parameters.map((parameter) => overlay(parameter, "type", () => substitute(parameter.type, owner)));
}

/** A view of `source` with one property replaced, which leaves the reader's other lazy properties unread. */
function overlay<T extends object, K extends keyof T>(source: T, key: K, compute: () => T[K]): T {
  let value: T[K] | undefined;
  return Object.create(source, { [key]: { get: () => (value ??= compute()) } }) as T;
}

/** A method as `owner` has it, with type arguments filled in. */
export function methodIn(method: Method, owner: NamedType): Method {
  if (owner.arguments.length === 0) return method;
  const withParameters = overlay(method, "parameters", () => parametersIn(method.parameters, owner));
  return overlay(withParameters, "returns", () => substitute(method.returns, owner));
}

function fieldIn(field: Field, owner: NamedType): Field {
  return owner.arguments.length === 0 ? field : overlay(field, "type", () => substitute(field.type, owner));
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
    methods = effectiveMembers(type, (owner) => owner.declaration.methods.map((method) => methodIn(method, owner)));
    methodCache.set(type, methods);
  }
  return methods;
}

/** As `methodsOf`, for fields and accessors. */
export function fieldsOf(type: Type): readonly Inherited<Field>[] {
  return effectiveMembers(type, (owner) => owner.declaration.fields.map((field) => fieldIn(field, owner)));
}

export function instanceMethod(type: Type, name: string): Method | undefined {
  return methodsOf(type).find(({ member }) => member.name === name && !member.static)?.member;
}

/** The constructor that `new` runs, own or inherited; `undefined` where no class declares one. */
export function constructorOf(type: NamedType): Constructor | undefined {
  for (const owner of lineageOf(type)) {
    const found = owner.declaration.ownConstructor;
    const [first] = found?.parameters ?? [];
    // A mixin's `(...args: any[])` only passes its arguments on.
    const forwards = first?.rest && first.type.kind === "array" && first.type.element.kind === "any";
    if (found && !forwards) return overlay(found, "parameters", () => parametersIn(found.parameters, owner));
  }
  return undefined;
}

/** The name by which generated code reaches a member: for a `#private` one, the accessor that its class is given. */
export function accessName(member: Method | Field): string {
  return member.visibility === "#private" ? `__hairspring_${member.owner.name}_${member.name.slice(1)}` : member.name;
}
