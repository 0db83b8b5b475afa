// Whether a bean's type is the wanted one. Identity is the declaration, never the shape.
import { supertypesOf } from "../../model/classes.js";
import type { Type } from "../../model/declarations.js";
import { typeKey, unionMembers, withoutNullish } from "../../model/types.js";
import { collectionOf } from "./wrappers.js";

function isWildcard(type: Type): boolean {
  return type.kind === "any" || type.kind === "unknown";
}

function isSame(a: Type, b: Type): boolean {
  if (isWildcard(a) || isWildcard(b)) return true;
  if (a.kind === "array" && b.kind === "array") return isSame(a.element, b.element);
  if (a.kind !== "named" || b.kind !== "named") return typeKey(a) === typeKey(b);
  const hasSameArguments = a.arguments.every((own, index) => !b.arguments[index] || isSame(own, b.arguments[index]));
  return a.declaration.key === b.declaration.key && hasSameArguments;
}

export function isA(actual: Type, wanted: Type): boolean {
  const type = withoutNullish(actual);
  if (wanted.kind === "union") return unionMembers(wanted).some((member) => isA(type, member)) || isSame(type, wanted);
  if (wanted.kind === "intersection") return wanted.members.every((member) => isA(type, member));
  if (type.kind === "intersection") return type.members.some((member) => isA(member, wanted));
  if (wanted.kind === "named") return supertypesOf(type).some((supertype) => isSame(supertype, wanted));
  if (type.kind === "literal" && wanted.kind === "primitive") return typeof type.value === wanted.name;
  if (type.kind === "array" && wanted.kind === "array") return isA(type.element, wanted.element);
  return isWildcard(wanted) || (!isWildcard(type) && isSame(type, wanted));
}

/** A primitive, a type without a name or a collection of these, which only a name can ask for. */
export function isNameless(type: Type): boolean {
  if (type.kind === "union") return unionMembers(withoutNullish(type)).some(isNameless);
  if (type.kind === "intersection") return type.members.every(isNameless);
  const element = collectionOf(type)?.element;
  return element ? isNameless(element) : type.kind !== "named";
}

/** Says nothing of which bean is meant. */
export function isUntyped({ kind }: Type): boolean {
  return kind === "any" || kind === "unknown" || kind === "unresolved" || kind === "parameter";
}
